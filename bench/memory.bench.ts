import { test } from "@playwright/test";
import { startHost } from "../tests/browser/support/server.ts";
import { drag, launchedWith } from "./drag.ts";
import { record } from "./record.ts";

const [WARM_UP, MOVES] = [1_000, 10_000];

// The browser goes on compiling scripts to machine code for many thousands of moves, and that would hide a small leak.
const interpreted = "--js-flags=--no-sparkplug --no-maglev --no-turbofan --no-flush-bytecode";
test.use(launchedWith(interpreted, "--enable-blink-features=ForceEagerMeasureMemory"));

test("memory over many moves", async ({ page }) => {
  // Only an isolated page may ask how much memory it and its workers use, wasm included.
  const host = await startHost({
    headers: { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" },
  });
  const megabytesAfter = async (moves: number) => {
    await drag(page, moves);
    return page.evaluate(async () => {
      const meter = performance as unknown as { measureUserAgentSpecificMemory(): Promise<{ bytes: number }> };
      return (await meter.measureUserAgentSpecificMemory()).bytes / 1e6;
    });
  };
  await page.goto(host.url);
  await page.locator("ecm-chart path.line").first().waitFor({ state: "attached" });
  // What runs once a drag, or once a measurement, also has to have run a few times.
  for (let round = 0; round < 12; round++) await megabytesAfter(14);
  const memory_mb = await megabytesAfter(WARM_UP);
  record("first view", "page", { memory_mb, growth_mb: (await megabytesAfter(MOVES)) - memory_mb });
  await host.close();
});

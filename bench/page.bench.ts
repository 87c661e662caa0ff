import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "@playwright/test";
import { DIST, startHost } from "../tests/browser/support/server.ts";
import { drag } from "./drag.ts";
import { record } from "./record.ts";

const MODELS: string[] = JSON.parse(readFileSync(resolve(DIST, "site.json"), "utf8")).models;
const [ROUNDS, WARM_UP, MOVES] = [3, 100, 140];

function percentile95(times: number[]): number {
  return times.sort((a, b) => a - b)[Math.ceil(0.95 * times.length) - 1] ?? Number.NaN;
}

for (const [turn, model] of Array.from({ length: ROUNDS }, () => MODELS)
  .flat()
  .entries()) {
  test(`slider to paint ${turn + 1}: ${model}`, async ({ page }) => {
    const host = await startHost();
    const devtools = await page.context().newCDPSession(page);
    for (const view of ["shocks", "forecast"]) {
      await page.goto("about:blank");
      await page.goto(`${host.url}#model=${model}&view=${view}`);
      await page.locator("ecm-chart path.line").first().waitFor({ state: "attached" });
      await drag(page, WARM_UP);
      const paint_ms = percentile95(await drag(page, MOVES));
      await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
      const slow_paint_ms = percentile95(await drag(page, MOVES));
      await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
      record(view === "shocks" ? model : `${model} ${view}`, "page", { paint_ms, slow_paint_ms });
    }
    await host.close();
  });
}

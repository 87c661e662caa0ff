import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Page, test } from "@playwright/test";
import { launchOptions } from "../tests/browser/support/chromium.ts";
import { DIST, startHost } from "../tests/browser/support/server.ts";
import { drag } from "./drag.ts";
import { record } from "./record.ts";

const [WARM_UP, MOVES] = [1_000, 10_000];

// The browser goes on optimising scripts and wasm for many thousands of moves, and that code would hide a small leak.
const unoptimised = "--js-flags=--no-sparkplug --no-maglev --no-turbofan --no-flush-bytecode --liftoff-only";
const flags = [unoptimised, "--disable-frame-rate-limit", "--enable-blink-features=ForceEagerMeasureMemory"];
const usual = launchOptions();
test.use({ launchOptions: { ...usual, args: [...(usual.args ?? []), ...flags] } });

/** Makes a thread tell the size of its wasm memory, which none of the browser's meters counts. */
const WATCH = `{
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...given) => (self.started = await instantiate(...given));
}`;
const WASM_BYTES = "started.instance.exports.memory.buffer.byteLength";

function watchedWorker(): Record<string, string> {
  const name = `assets/${readdirSync(resolve(DIST, "assets")).find((file) => file.startsWith("core.worker"))}`;
  return { [name]: `${WATCH}\n${readFileSync(resolve(DIST, name), "utf8")}` };
}

/** Every live object of the page, its elements included, and its own engine's memory. */
async function pageBytes(page: Page): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  const chunks: string[] = [];
  devtools.on("HeapProfiler.addHeapSnapshotChunk", ({ chunk }) => chunks.push(chunk));
  await devtools.send("HeapProfiler.takeHeapSnapshot");
  await devtools.detach();
  const { snapshot, nodes } = JSON.parse(chunks.join(""));
  const fields: string[] = snapshot.meta.node_fields;
  let bytes = await page.evaluate<number>(WASM_BYTES);
  for (let at = fields.indexOf("self_size"); at < nodes.length; at += fields.length) bytes += nodes[at];
  return bytes;
}

async function workerBytes(page: Page): Promise<number> {
  type Reading = { breakdown: { bytes: number; attribution: { scope: string }[] }[] };
  const { breakdown } = await page.evaluate<Reading>("performance.measureUserAgentSpecificMemory()");
  const scripts = breakdown.find(({ attribution }) => attribution[0]?.scope === "DedicatedWorkerGlobalScope");
  const wasm = await page.workers()[0]?.evaluate<number>(WASM_BYTES);
  if (!scripts || !wasm) throw new Error("the engine's worker was not found");
  return scripts.bytes + wasm;
}

test("memory over many moves", async ({ page }) => {
  // Only an isolated page may ask how much memory its workers use.
  const host = await startHost({
    headers: { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" },
    files: watchedWorker(),
  });
  const megabytesAfter = async (moves: number) => {
    await drag(page, moves);
    return ((await workerBytes(page)) + (await pageBytes(page))) / 1e6;
  };
  await page.addInitScript(WATCH);
  await page.goto(host.url);
  await page.locator("ecm-chart path.line").first().waitFor({ state: "attached" });
  // What runs once a drag, or once a measurement, also has to have run a few times.
  for (let round = 0; round < 12; round++) await megabytesAfter(14);
  const memory_mb = await megabytesAfter(WARM_UP);
  record("first view", "page", { memory_mb, growth_mb: (await megabytesAfter(MOVES)) - memory_mb });
  await host.close();
});

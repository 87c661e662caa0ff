import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Browser, type Page, test } from "@playwright/test";
import { startHost } from "../tests/browser/support/server.ts";
import { FOLDER, record } from "./record.ts";

type Engine = typeof import("../pkg/wasm/draws/ecmlab.js");
type Figures = Record<string, number>;

/** As `native/src/case.rs` writes it. */
interface Case {
  name: string;
  model: string;
  data: string;
  scenario: string;
  tolerance: number;
  expected: Record<string, number[]>;
  allowed_error: number;
  uncertainty: { seed: number; measures: { variable: string }[] } | null;
}

const COLD_STARTS = 5;

/** Runs in the page: the first solution of an engine that has run nothing yet, and the memory that it took. */
async function coldStart(task: Case): Promise<Figures> {
  const opened = performance.now();
  const engine: Engine = await import(new URL("ecmlab.js", location.href).href);
  const { memory } = await engine.default();
  const [bytes, called] = [memory.buffer.byteLength, performance.now()];
  const lab = new engine.Lab(task.model, task.data);
  lab.tolerance = task.tolerance;
  lab.solve(task.scenario);
  const solved = performance.now();
  return { start_ms: solved - opened, cold_ms: solved - called, memory_mb: (memory.buffer.byteLength - bytes) / 1e6 };
}

/** Runs in the page: checks each answer, then times it. */
async function warmRuns(tasks: Case[]): Promise<Figures[]> {
  const [WARM_UP_ROUNDS, ROUNDS, SAMPLE_MS, DRAWS] = [8, 31, 20, 64];
  const engine: Engine = await import(new URL("ecmlab.js", location.href).href);
  await engine.default();
  type Lab = InstanceType<Engine["Lab"]>;
  /** A measure, the work that it times, and how many solves that is. */
  type Job = [measure: string, work: () => void, count: number];

  function load(task: Case): Lab {
    const lab = new engine.Lab(task.model, task.data);
    lab.tolerance = task.tolerance;
    return lab;
  }
  function checkedError(lab: Lab, task: Case): number {
    const solution = lab.solve(task.scenario);
    let error = 0;
    for (const [name, values] of Object.entries(task.expected)) {
      const found = solution.levels(name);
      values.forEach((expected, step) => {
        error = Math.max(error, Math.abs((found[step] ?? Number.NaN) - expected) / Math.max(1, Math.abs(expected)));
        if (!(error <= task.allowed_error))
          throw new Error(`${task.name}: ${name} is ${found[step]} at step ${step}, not ${expected}`);
      });
    }
    return error;
  }
  function drawJobs(measure: string, lab: Lab, task: Case, uncertainty: object): Job[] {
    const sampler = () => lab.sampler(task.scenario, JSON.stringify(uncertainty));
    const [together, alone] = [sampler(), sampler()];
    if (!(together.sources() as { available: boolean }).available) return [];
    alone.forgoLanes();
    return [
      [measure, () => together.draw(0, DRAWS), DRAWS],
      [`lone_${measure}`, () => alone.draw(0, DRAWS), DRAWS],
    ];
  }
  function jobsOf(lab: Lab, task: Case): Job[] {
    const first = () => {
      const fresh = load(task);
      fresh.solve(task.scenario).free();
      fresh.free();
    };
    const jobs: Job[] = [
      ["warm_ms", () => lab.solve(task.scenario).free(), 1],
      ["first_ms", first, 1],
    ];
    if (!task.uncertainty) return jobs;
    const { seed, measures } = task.uncertainty;
    const bands = { kind: "coefficients", seed, variables: measures.map(({ variable }) => variable) };
    return [...jobs, ...drawJobs("draw_ms", lab, task, task.uncertainty), ...drawJobs("band_ms", lab, task, bands)];
  }
  // The browser's clock is coarse, so a sample is a batch of calls.
  function sample([, work, count]: Job): number {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < SAMPLE_MS; calls++) work();
    return (performance.now() - start) / calls / count;
  }

  const runs = tasks.map((task) => {
    const lab = load(task);
    return {
      error: checkedError(lab, task),
      timed: jobsOf(lab, task).map((job) => ({ job, samples: [] as number[] })),
    };
  });
  // Everything takes turns, so that a change in the machine's speed leaves the ratios alone.
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const { job, samples } of runs.flatMap(({ timed }) => timed)) samples.push(sample(job));
  }
  const median = (samples: number[]) => samples.slice(WARM_UP_ROUNDS).sort((a, b) => a - b)[ROUNDS >> 1] ?? Number.NaN;
  return runs.map(({ error, timed }) => ({
    error,
    ...Object.fromEntries(timed.map(({ job: [measure], samples }) => [measure, median(samples)])),
  }));
}

async function inNewPage<Result>(browser: Browser, work: (page: Page) => Promise<Result>): Promise<Result> {
  const root = resolve(import.meta.dirname, "../pkg/wasm/draws");
  const host = await startHost({ root, files: { "index.html": "<!doctype html>" } });
  const page = await browser.newPage();
  try {
    await page.goto(host.url);
    return await work(page);
  } finally {
    await page.close();
    await host.close();
  }
}

const tasks: Case[] = readdirSync(resolve(FOLDER, "cases")).map((file) => ({
  ...JSON.parse(readFileSync(resolve(FOLDER, "cases", file), "utf8")),
  peer: null,
}));

test("the wasm build solves every case", async ({ browser }) => {
  const figures = await inNewPage(browser, (page) => page.evaluate(warmRuns, tasks));
  for (const [index, { name }] of tasks.entries()) record(name, "wasm", figures[index] ?? {});
});

for (const task of tasks) {
  test(`a new page solves ${task.name}`, async ({ browser }) => {
    const starts: Figures[] = [];
    while (starts.length < COLD_STARTS)
      starts.push(await inNewPage(browser, (page) => page.evaluate(coldStart, { ...task, expected: {} })));
    starts.sort((a, b) => (a.cold_ms ?? 0) - (b.cold_ms ?? 0));
    record(task.name, "wasm", starts[COLD_STARTS >> 1] ?? {});
  });
}

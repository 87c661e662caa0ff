import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { type Browser, test } from "@playwright/test";
import { startHost } from "../tests/browser/support/server.ts";
import { type Case, coldStart, sampler } from "./in-page.ts";
import { type Figures, FOLDER, record } from "./record.ts";

const [WARM_UP_ROUNDS, ROUNDS, COLD_STARTS] = [6, 25, 5];

/** By solver, the command that runs it; the wasm has none. `cargo xtask bench` writes the file. */
const COMMANDS: Record<string, string[]> = JSON.parse(readFileSync(resolve(FOLDER, "solvers.json"), "utf8"));
const FILES = readdirSync(resolve(FOLDER, "cases")).map((file) => resolve(FOLDER, "cases", file));
const CASES: Case[] = FILES.map((file) => ({ ...JSON.parse(readFileSync(file, "utf8")), peer: null }));

interface Solver {
  name: string;
  /** One sample of each measure, for each case in turn. */
  sample(): Promise<Figures[]>;
  close(): unknown;
}

/** A program that takes the cases' files, and answers each line that it reads with its samples as a line of JSON. */
function inProcess(name: string, [program = "", ...options]: string[]): Solver {
  const child = spawn(program, [...options, ...FILES], { cwd: FOLDER, stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const sample = async () => {
    child.stdin.write("\n");
    const { done, value } = await lines.next();
    if (done) throw new Error(`${name} has stopped`);
    return JSON.parse(value);
  };
  return { name, sample, close: () => child.stdin.end() };
}

async function newPage(browser: Browser) {
  const root = resolve(import.meta.dirname, "../pkg/wasm/draws");
  const host = await startHost({ root, files: { "index.html": "<!doctype html>" } });
  const page = await browser.newPage();
  await page.goto(host.url);
  return { page, close: () => page.close().then(host.close) };
}

async function inBrowser(browser: Browser): Promise<Solver> {
  const { page, close } = await newPage(browser);
  const handle = await page.evaluateHandle(sampler, CASES);
  return { name: "wasm", sample: () => handle.evaluate((sample) => sample()), close };
}

test("the solvers take turns, so that a change in the machine's speed leaves their ratios alone", async ({
  browser,
}) => {
  const solvers: Solver[] = [];
  try {
    for (const [name, command] of Object.entries(COMMANDS)) {
      solvers.push(name === "wasm" ? await inBrowser(browser) : inProcess(name, command));
      await solvers.at(-1)?.sample();
    }
    for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (const { name, sample } of solvers) {
        const samples = await sample();
        if (round >= 0) for (const [index, task] of CASES.entries()) record(task.name, name, samples[index] ?? {});
      }
    }
  } finally {
    for (const { close } of solvers) await close();
  }
});

test("a new page solves each case", async ({ browser }) => {
  test.skip(!("wasm" in COMMANDS));
  for (let round = 0; round < COLD_STARTS; round++) {
    for (const task of CASES) {
      const { page, close } = await newPage(browser);
      // The browser is still busy with closing the last page and opening this one.
      await page.waitForTimeout(500);
      record(task.name, "wasm", await page.evaluate(coldStart, { ...task, expected: {} }).finally(close));
    }
  }
});

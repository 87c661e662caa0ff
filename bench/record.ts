import { appendFileSync } from "node:fs";
import { resolve } from "node:path";

export const FOLDER = resolve(import.meta.dirname, "../target/bench");

/** By measure. */
export type Figures = Record<string, number>;

/** Hands samples to the report, which takes each measure's median and holds those in its `GOALS` to their goals. */
export function record(name: string, solver: string, figures: Figures): void {
  for (const [measure, value] of Object.entries(figures)) {
    appendFileSync(resolve(FOLDER, "samples.jsonl"), `${JSON.stringify({ case: name, solver, measure, value })}\n`);
  }
}

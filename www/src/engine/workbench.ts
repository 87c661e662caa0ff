import init, { Lab } from "../../../pkg/wasm/workbench/ecmlab.js";
import { analysisOperations } from "./analysis.ts";
import type { Build } from "./dispatcher.ts";
import { importOperations } from "./import.ts";
import { outlineOperations } from "./outline.ts";
import { replicateOperations } from "./replicate.ts";
import { reportOperations } from "./report.ts";
import { statisticsOperations } from "./statistics.ts";
import { targetOperations } from "./target.ts";
import { updateOperations } from "./update.ts";

const operations = {
  ...replicateOperations,
  ...analysisOperations,
  ...importOperations,
  ...updateOperations,
  ...targetOperations,
  ...outlineOperations,
  ...statisticsOperations,
  ...reportOperations,
};

export type WorkbenchOperations = typeof operations;

/** File readers, analysis and estimation: what a first visit does not need. */
export const workbench: Build<Lab> = {
  start: (wasm) => init({ module_or_path: wasm }),
  open: (model, data) => new Lab(model, data),
  operations,
};

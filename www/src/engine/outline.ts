import { exportEviews, outline, readLinkedData, readModel, sides } from "../../../pkg/wasm/workbench/ecmlab.js";
import type { Dataset, ModelDocument, Outline } from "../generated/api.ts";
import type { ModelTexts } from "./protocol.ts";

export const outlineOperations = {
  outline: ({ model, data }: ModelTexts) => outline(model, data) as Outline,

  /** The JSON text of an equation's `Sides`, or of null. */
  sides: (equation: string) => sides(equation),

  /** Null if the file is not a model. */
  readModel: ({ bytes, name }: { bytes: Uint8Array; name: string }) => readModel(bytes, name) as ModelDocument | null,

  exportEviews: (model: string) => exportEviews(model),

  readLinkedData: (bytes: Uint8Array) => readLinkedData(bytes) as Dataset,
};

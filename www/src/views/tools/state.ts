import * as v from "valibot";
import type { Store } from "../../app/store.ts";
import { estimateState, evaluateState, seriesState } from "./statistics/state.ts";
import { goalState, multipliersState } from "./targeting/state.ts";

/** In the order of a forecasting round. */
export const TOOL_IDS = [
  "estimate",
  "series",
  "evaluate",
  "target",
  "multipliers",
  "vintages",
  "debt",
  "workbook",
] as const;
export type ToolId = (typeof TOOL_IDS)[number];

/** Each tool has a part of its own. */
export const toolsState = v.strictObject({
  tool: v.optional(v.picklist(TOOL_IDS)),
  estimate: v.optional(estimateState),
  series: v.optional(seriesState),
  evaluate: v.optional(evaluateState),
  target: v.optional(goalState),
  multipliers: v.optional(multipliersState),
  /** `old` and `new` are ids in this browser's storage, or `current`. */
  vintages: v.optional(
    v.strictObject({ old: v.optional(v.string()), new: v.optional(v.string()), show: v.optional(v.array(v.string())) }),
  ),
  debt: v.optional(
    v.strictObject({
      ratio: v.optional(v.pipe(v.number(), v.finite())),
      year: v.optional(v.pipe(v.number(), v.integer())),
      adjustmentYears: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
    }),
  ),
});

export type ToolsState = v.InferOutput<typeof toolsState>;

export function showTool(store: Store, tool: ToolId): void {
  store.update({ tools: { ...store.state.tools, tool } });
}

/** Changes some of one tool's settings, and keeps the others. */
export function updateTool<Id extends ToolId & keyof ToolsState>(store: Store, id: Id, changes: ToolsState[Id]): void {
  const { tools } = store.state;
  store.update({ tools: { ...tools, [id]: { ...tools?.[id], ...changes } } });
}

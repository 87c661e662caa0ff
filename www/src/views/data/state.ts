import * as v from "valibot";
import type { Store } from "../../app/store.ts";

export const dataState = v.strictObject({
  /** The series on show. */
  series: v.optional(v.string()),
  baseline: v.optional(v.string()),
  /** "Bring up to date" is on show, in place of the series. */
  update: v.optional(v.boolean()),
});

export type DataState = v.InferOutput<typeof dataState>;

/** Goes to the Data view, if it is not on show, with these changes. */
export function updateData(store: Store, changes: DataState): void {
  store.update({ view: "data", data: { ...store.state.data, ...changes } });
}

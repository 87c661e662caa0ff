import type { BaselineEntry, ModelDocument } from "../generated/api.ts";

/** The ids that the engine gives to the baselines of an update. */
export const UPDATED = "updated";
export const PROJECTION = "projection";

export function isFromUpdate({ id }: Pick<BaselineEntry, "id">): boolean {
  return id === UPDATED || id === PROJECTION;
}

export function isUpdated({ baselines }: ModelDocument): boolean {
  return baselines?.some(({ id }) => id === UPDATED) ?? false;
}

/** The baselines that the model had before any update. */
export function originalBaselines({ baselines = [] }: ModelDocument): BaselineEntry[] {
  return baselines.filter((entry) => !isFromUpdate(entry));
}

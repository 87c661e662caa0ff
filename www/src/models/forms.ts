import type { Form } from "../generated/api.ts";

/** The ways to show a variable. */
export const ALL_FORMS = ["level", "growth", "percent_of_gdp"] as const satisfies Form[];

import type { HostOptions } from "./server.ts";

interface Toy {
  frequency?: "quarterly" | "monthly";
  /** Replaces parts of the model's document. */
  document?: object;
}

const constant = (name: string, start: string, periods: number, value: number, status: string) => ({
  name,
  start,
  values: Array(periods).fill(value),
  provenance: [{ from: start, status, sources: ["office"] }],
});

export const TOY_PRESET = {
  id: "demand",
  label: "Demand",
  scenario: { shocks: [{ variable: "X", unit: "percent", size: 1, length: "permanent" }] },
};

/**
 * A model whose every result has a closed form: Y = 0.5 Y(-1) + b X, with b = 1 (standard error 0.1) and errors of
 * size 2. It rests at X = 100 and Y = 200, and is forecast over 2020 and 2021.
 */
export function toyModel(id: string, { frequency = "quarterly", document }: Toy = {}): object {
  const [n, first, last] = frequency === "quarterly" ? [4, "Q1", "Q4"] : [12, "M01", "M12"];
  const data = {
    frequency,
    forecast: { start: `2020${first}`, end: `2021${last}` },
    sources: [{ id: "office", title: "A statistical office" }],
    series: [
      constant("X", `2016${first}`, 6 * n, 100, "assumed"),
      constant("Y", `2016${first}`, 4 * n, 200, "interpolated"),
    ],
  };
  const actuals = { frequency: "annual", series: [{ name: "Y", start: "2019", values: [200 * n, 190 * n] }] };
  return {
    id,
    name: id,
    frequency,
    variables: [
      { name: "Y", label: "Output", aggregation: "sum", concept: "gdp" },
      { name: "X", label: "Demand", aggregation: "sum", gdp: "Y" },
    ],
    equations: [
      { text: "Y = 0.5 * Y(-1) + b * X", std_error: 2, parameters: [{ name: "b", value: 1, std_error: 0.1 }] },
    ],
    presets: [TOY_PRESET],
    headline: [{ variable: "Y", form: "growth" }],
    assumptions: [
      { id: "demand", label: "Demand, %", slider: { min: -20, max: 20, step: 1 }, shocks: TOY_PRESET.scenario.shocks },
    ],
    baselines: [{ id: "rest", label: "At rest", data: { inline: data } }],
    actuals: { inline: actuals },
    ...document,
  };
}

/** A site that has only these models. */
export function toySite(toys: Record<string, Toy> = { toy: {} }): HostOptions {
  const models = Object.entries(toys).map(([id, toy]) => [
    `models/${id}/model.json`,
    JSON.stringify(toyModel(id, toy)),
  ]);
  return { files: { "site.json": JSON.stringify({ models: Object.keys(toys) }), ...Object.fromEntries(models) } };
}

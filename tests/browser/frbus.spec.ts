import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { reading } from "./support/charts.ts";
import { button, choose } from "./support/controls.ts";
import { expect, test } from "./support/test.ts";
import { drop } from "./support/work.ts";

const FOLDER = resolve(import.meta.dirname, "../../../shared/reference-models/frbus");
const file = (name: string) => readFileSync(resolve(FOLDER, name));

/** A variable's value in a quarter of the experiment, counted from 1. */
function valueIn(name: string, variable: string, quarter: number): number {
  const [header = [], ...rows] = String(file(name))
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return Number(rows[rows.findIndex(([period]) => period === "2040Q1") + quarter - 1]?.[header.indexOf(variable)]);
}

test.skip(!existsSync(FOLDER), "needs ../shared");

test("FRB/US, dropped with its data, answers the funds rate as bimets does", async ({ page }) => {
  await page.goto("./");
  await drop(page, { "data.csv": file("data.csv"), "model.txt": file("model.txt") });
  await page.getByRole("button", { name: /^Import \d+ series/ }).click();
  await expect(page.getByRole("heading", { name: "data.csv", level: 3 })).toBeVisible();
  await button(page, "Shocks").click();
  await expect(page.locator("ecm-chart path.line").first()).toBeVisible();

  await choose(page, "Variable", "RFFINTAY");
  await choose(page, "Unit", "points");
  await page.locator("summary", { hasText: "Charts" }).click();
  for (const variable of ["RFF", "LUR", "XGDP"]) await choose(page, "Add a chart…", variable);
  for (const rate of ["RFF", "LUR"]) await choose(page, `Response of ${rate}`, "As a difference");

  for (const [variable, quarter] of [
    ["RFF", 1],
    ["RFF", 8],
    ["LUR", 8],
    ["XGDP", 4],
    ["XGDP", 12],
  ] as const) {
    const [shocked, baseline] = [valueIn("expected.csv", variable, quarter), valueIn("data.csv", variable, quarter)];
    const expected = variable === "XGDP" ? 100 * (shocked / baseline - 1) : shocked - baseline;
    await expect.poll(() => reading(page, variable, quarter)).toBeCloseTo(expected, 2);
  }
});

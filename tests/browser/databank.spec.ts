import { existsSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { reading } from "./support/charts.ts";
import { button, choose, field, openView } from "./support/controls.ts";
import { expect, test } from "./support/test.ts";
import { comparison, yearFigure } from "./support/updating.ts";
import { drop } from "./support/work.ts";

const FOLDER = resolve(import.meta.dirname, "../../../shared/databank");
const file = (name: string) => readFileSync(resolve(FOLDER, name));

function outlookGrowth(country: string, year: number): number {
  const row = new RegExp(`,${country},NGDP_RPCH,A,${year},([^,]+),`);
  return Number(row.exec(String(file("imf_weo.csv")))?.[1]);
}

/** Each with a shock to demand, which must raise GDP if it is a rise and lower it if it is a fall. */
const MODELS = [
  { model: "cbbh", country: "BIH", gdp: "YER", prices: "HIC", preset: "foreign-demand", sign: 1 },
  { model: "qmff", country: "BIH", gdp: "Y", prices: "CPI", preset: "foreign-demand", sign: 1 },
  { model: "serbia", country: "SRB", gdp: "GDPR", prices: "CPI", preset: "world-trade", sign: 1 },
  { model: "pacman", country: "HRV", gdp: "GDP", prices: "CPI", preset: "foreign-demand", sign: 1 },
  { model: "makmodel", country: "MKD", gdp: "Y", prices: "PRS", preset: "world-trade", sign: -1 },
];

test.skip(!existsSync(FOLDER), "needs ../shared");

for (const { model, country, gdp, prices, preset, sign } of MODELS) {
  test(`${model}, given the databank, has a forecast for 2026 and a response`, async ({ page }) => {
    await page.goto(`./#model=${model}&preset=${preset}`);
    await expect(page.locator("ecm-chart path.line").first()).toBeAttached();
    await drop(page, Object.fromEntries(readdirSync(FOLDER).map((name) => [name, file(name)])));
    await expect(comparison(page)).toBeVisible({ timeout: 60_000 });
    await expect(page.getByText(/History now runs to \S*2025/)).toBeVisible();
    await expect(page.locator(".cautions")).toHaveCount(0);

    await button(page, "See the forecast").click();
    // Eurostat's quarters and the IMF's years are of different vintages.
    expect(Math.abs((await yearFigure(page, gdp, 2024)) - outlookGrowth(country, 2024))).toBeLessThan(1);
    const [growth, inflation] = [await yearFigure(page, gdp, 2026), await yearFigure(page, prices, 2026)];
    expect(Math.abs(growth - outlookGrowth(country, 2026))).toBeLessThan(3);
    expect(inflation).toBeGreaterThan(-1);
    expect(inflation).toBeLessThan(8);
    await choose(page, "Baseline", "projection");
    await expect.poll(() => yearFigure(page, gdp, 2028)).toBeCloseTo(outlookGrowth(country, 2028), 0);

    await openView(page, "Shocks");
    await expect(page.getByRole("combobox", { name: "Baseline", exact: true })).toHaveValue("updated");
    // Some models answer only after a lag, and one with a zigzag that is low in even quarters.
    const response = await reading(page, gdp, 3);
    console.log(`${model} in 2026: growth ${growth}%, inflation ${inflation}%; ${preset} moves GDP by ${response}%`);
    expect(sign * response).toBeGreaterThan(0);

    await button(page, "Share").click();
    await expect(field(page, "Link")).toHaveValue(/&own=/);
  });
}

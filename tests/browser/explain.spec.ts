import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe.ts";
import { chart, spoken } from "./support/charts.ts";
import { button, openView } from "./support/controls.ts";
import { openFlat, packed, saved } from "./support/publishing.ts";
import { expect, test } from "./support/test.ts";

// On CBBH's flat baseline exports are 40% of GDP, and answer foreign demand at once with an elasticity of 3.416.
const exportsResponse = (elasticity: number) => 100 * (1.01 ** elasticity - 1);

const numberIn = (text: string | null) => Number(text?.replace("−", "-").replace(/[^\d.-]/g, ""));

const trail = (page: Page) => page.getByRole("navigation", { name: "Trail" });

async function expectPiece(page: Page, name: string, expected: number, tolerance = 0.006) {
  const cell = page.locator("ecm-breakdown tr", { hasText: name }).locator("td");
  await expect.poll(async () => Math.abs(numberIn(await cell.textContent()) - expected)).toBeLessThan(tolerance);
}

test("a point is explained, followed upstream to the shock and back, and kept in the link", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await openFlat(page);
  expect(fetched.filter((url) => /workbench|explain-dialog|ghost/.test(url))).toEqual([]);
  await chart(page, "YER").locator(".plot").press("Home");
  await page.keyboard.press("Enter");
  await expectPiece(page, "Exports", 0.4 * exportsResponse(3.416));
  await expectPiece(page, "Total", 1.15);
  await expectPiece(page, "Residual", 0);
  await expectAccessible(page);

  await page.locator("ecm-breakdown").getByRole("button", { name: "Exports" }).click();
  await expectPiece(page, "Foreign demand", exportsResponse(3.416));
  await page.locator("ecm-breakdown").getByRole("button", { name: "Foreign demand" }).click();
  await expectPiece(page, "The shock itself", 1);
  await expect(trail(page).locator("[aria-current]")).toBeFocused();

  await page.waitForTimeout(400);
  await page.reload();
  await expect(trail(page).getByRole("listitem")).toHaveText(["Real GDP", "Exports", "Foreign demand (EU GDP)"]);
  await trail(page).getByRole("button", { name: "Real GDP" }).click();
  await expectPiece(page, "Total", 1.15);
  await page.keyboard.press("Escape");
  await expect(page.locator("ecm-explain-dialog")).toHaveCount(0);
});

test("the bars of GDP growth add up to the forecast's line, in the download too", async ({ page }) => {
  await page.goto("./#model=qmff&view=forecast");
  const plot = chart(page, "Y").locator(".plot");
  await plot.press("End");
  const growth = numberIn((await plot.getAttribute("aria-valuetext"))?.split(": ")[1] ?? "");
  await plot.press("Enter");
  await expectPiece(page, "Total", growth, 0.06);
  await expect(page.locator("ecm-breakdown").getByRole("button", { name: "Government consumption" })).toBeVisible();
  await chart(page, "breakdown").getByRole("button").click();
  const rows = (await saved(page, "Download CSV")).bytes.toString().trim().split("\r\n").slice(1);
  expect(rows.length).toBeGreaterThan(5);
  for (const row of rows) {
    const [, total, ...bars] = row.split(",").map(Number);
    expect(bars.length).toBeGreaterThanOrEqual(5);
    expect(bars.reduce((sum, bar) => sum + bar)).toBeCloseTo(total ?? Number.NaN, 9);
  }
});

test("two shocks to a product have their shares and their interaction", async ({ page }) => {
  // The oil price in dinars is the dollar price times the exchange rate.
  const shocks = [
    { variable: "OILUSD", unit: "percent", size: 5 },
    { variable: "DINUSD", unit: "percent", size: 4 },
  ];
  const explain = { trail: ["OILDIN"], at: 1, part: "shares" };
  await page.goto(`./#model=serbia&state=${packed({ model: "serbia", shocks: { scenario: { shocks }, explain } })}`);
  await expectPiece(page, "+5%", 5);
  await expectPiece(page, "+4%", 4);
  await expectPiece(page, "Interaction", 0.2);
});

test("an expanded four-quarter equation shows its long run, on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("./#model=serbia");
  await chart(page, "CONSR").locator(".plot").click();
  await button(page, "Long run").click();
  // The paper has -0.535 on the own level and 0.4185 on that of income.
  await expect(page.locator(".speed")).toHaveText("53.5%");
  await expect(page.locator(".half-life")).toHaveText(`${((4 * Math.log(0.5)) / Math.log(0.465)).toFixed(1)} quarters`);
  await expect(page.locator(".relation tr", { hasText: "LOG(YDR(-4))" })).toContainText((0.4185 / 0.535).toFixed(3));
  await expect(chart(page, "long-run").locator("path.line")).toHaveCount(2);
  expect(await page.locator("dialog").evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0);
  await expectAccessible(page);
});

test("a coefficient slides beside the published response, and a channel is switched off", async ({ page }) => {
  await openFlat(page);
  await page.getByText("Coefficients and channels").click();
  await page.getByLabel("Change a coefficient in the equation of").selectOption("XTR");
  await page.getByLabel("Coefficient", { exact: true }).selectOption("xtr_demand");
  await page.getByRole("slider", { name: "Growth of foreign demand" }).fill("2.016");
  const [changed, published] = [2.016, 3.416].map((elasticity) => exportsResponse(elasticity).toFixed(2));
  await expect
    .poll(() => spoken(page, "XTR", 1))
    .toContain(`With your changes +${changed}; Published model +${published}`);
  await expectAccessible(page);

  await button(page, "Restore Growth of foreign demand").click();
  await page.getByLabel("Switch a channel off").selectOption("XTR");
  await expect.poll(() => spoken(page, "XTR", 1)).toContain(`With your changes 0.00; Published model +${published}`);
  await page.getByRole("slider", { name: "Size" }).fill("2");
  await expect(page.locator(".heading")).toContainText(/\+2%.*Exports held at baseline/);
  await button(page, "Release Exports").click();
  await expect(chart(page, "XTR").locator("path.line")).toHaveCount(1);
});

test("the map shows a neighbourhood and a route, or that there is none", async ({ page }) => {
  await page.goto("./#view=model");
  await button(page, "Map").click();
  const read = async () => (await page.locator('[data-side="from"] code').allTextContents()).sort();
  await expect.poll(read).toEqual(["GCR", "ITR", "MTR", "PCR", "XTR"]);
  await expect(page.locator("ecm-route button")).toHaveText(["Foreign demand (EU GDP)", "Exports", "Real GDP"]);
  await expectAccessible(page);
  await page.getByLabel("Reaches").selectOption("STN");
  await expect(page.locator("ecm-route")).toContainText("There is no route");
});

test("stability names broad money's explosive root, which goes when it is held", async ({ page }) => {
  await page.goto("./#view=model");
  await button(page, "Stability").click();
  await expect(page.locator(".summary")).toContainText(/Explosive roots: 1\. The largest, 1\.0059,.*Broad money/);
  await expectAccessible(page);
  await page.getByLabel("Switch a channel off").selectOption("MM2");
  await expect(page.locator(".summary")).toContainText("No root is explosive");
});

test("a number in the user's own model goes on a slider", async ({ page }) => {
  await page.goto("./#view=model");
  await button(page, "New model").click();
  await button(page, "Map").click();
  await expect(page.getByRole("button", { name: "Feedback loop 1" })).toContainText("3");
  await openView(page, "Shocks");
  await page.getByText("Coefficients and channels").click();
  await page.getByLabel("Change a coefficient in the equation of").selectOption("I");
  await page.getByLabel("Coefficient", { exact: true }).selectOption({ label: "0.6: 0.6*LOG(I(-1)/20)" });
  await page.getByRole("slider", { name: "I_B1" }).fill("0.3");
  await expect.poll(() => spoken(page, "I", 4)).toMatch(/With your changes (\S+); Unchanged model (?!\1$)/);
  await button(page, "Why does it move?").click();
  await expect(page.locator("ecm-breakdown path.bars").first()).toBeVisible();
});

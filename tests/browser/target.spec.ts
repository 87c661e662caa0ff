import { expectAccessible } from "./support/axe.ts";
import { reading } from "./support/charts.ts";
import { enter, openTool } from "./support/controls.ts";
import { expect, test } from "./support/test.ts";

/** Klein's impact multiplier, from his coefficients by substitution. */
const MULTIPLIER = 1 / (1 - (0.192934 + 0.479636) * (1 - 0.439477) - 0.796219 * 0.439477);

test("goal seek finds the spending that a target needs, and takes it to the forecast", async ({ page }) => {
  await page.goto("./#model=klein");
  await openTool(page, "Goal seek");
  const usual = Number(await page.getByRole("textbox", { name: "1942" }).getAttribute("placeholder"));
  await enter(page, "1942", "100");
  await expect(page.getByText("These paths meet every target")).toBeVisible();
  expect(await reading(page, "instrument 1", 1)).toBeCloseTo((100 - usual) / MULTIPLIER, 1);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Use in the forecast" }).click();
  await expect(page.getByRole("row", { name: /Private output/ }).first()).toContainText("100");
});

test("goal seek says when no path exists", async ({ page }) => {
  await page.goto("./#model=cbbh");
  await openTool(page, "Goal seek");
  await page.getByLabel("Target 1", { exact: true }).selectOption("STN");
  await expect(page.getByRole("group", { name: /interest rate/i })).toBeVisible();
  await enter(page, "2020", "5");
  await expect(page.getByRole("alert")).toContainText(
    /No path meets this goal: the instruments do not move .* in 2020/,
  );
  await expect(page.getByRole("button", { name: "Use in the forecast" })).toHaveCount(0);
});

test("the multiplier table", async ({ page }) => {
  await page.goto("./#model=klein");
  await openTool(page, "Multipliers");
  const output = page.locator('[data-variable="X"] td');
  await expect(output.first()).toHaveText(`+${MULTIPLIER.toFixed(2)}`);
  // bimets gives interim multipliers of 3.66 and 3.02.
  await expect(output.nth(1)).toHaveText("+6.68");
  await page.getByLabel("In the first period only").check();
  await expect(output.nth(1)).toHaveText("+3.02");
  await expectAccessible(page);
});

test("with forward-looking expectations, inflation moves before an announced shock", async ({ page }) => {
  await page.goto("./#model=qmff&preset=foreign-demand");
  await page.getByRole("slider", { name: "Start" }).fill("5");
  await expect.poll(() => reading(page, "pi", 4)).toBe(0);
  await page.getByLabel("Inflation expectations").selectOption("forward");
  await expect.poll(() => reading(page, "pi", 4)).toBeGreaterThan(0.01);
});

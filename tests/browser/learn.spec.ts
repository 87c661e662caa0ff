import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe.ts";
import { reading } from "./support/charts.ts";
import { expect, test } from "./support/test.ts";

const read = (path: string) => readFileSync(path, "utf8");
const ids: string[] = JSON.parse(read("www/lessons/index.json")).lessons;

/** The option that is right at each step, counted from 0. The reasons given in the lessons depend on these. */
const ANSWERS: Record<string, number[]> = {
  "long-run-and-short-run": [1, 1, 1],
  "temporary-and-permanent": [0, 2, 2],
  "three-kinds-of-shock": [1, 2, 1],
  multiplier: [2, 0, 0],
  "currency-board-and-taylor-rule": [2, 0, 1],
  "forecast-and-assumptions": [1, 1, 1],
};

const figure = (page: Page, name: string) => page.locator(`.why [data-figure="${name}"]`).first();

async function open(page: Page, title: string) {
  await page.goto("./#view=learn");
  await page.getByRole("button", { name: title }).click();
}

for (const id of ids) {
  test(`walks the lesson ${id}`, async ({ page }) => {
    const { title, steps } = JSON.parse(read(`www/lessons/${id}.json`));
    await open(page, title);
    for (const [index, step] of steps.entries()) {
      await expect(page.getByRole("heading", { level: 2 })).toHaveText(step.title);
      await expect(page.locator(".option")).toHaveCount(step.options.length);
      await expect(page.locator("ecm-chart")).toHaveCount(0);
      await page
        .locator(".option")
        .nth(ANSWERS[id]?.[index] ?? 99)
        .click();
      await expect(page.locator(".verdict")).toHaveText("The model agrees.");
      await expect(page.locator("ecm-chart")).toHaveCount(step.charts.length);
      for (const { label, min, max } of step.sliders) {
        for (const end of [min, max]) {
          const before = await page
            .locator("ecm-chart path.line")
            .evaluateAll((lines) => lines.map((line) => line.getAttribute("d")));
          const slider = page.getByRole("slider", { name: label, exact: true });
          if ((await slider.inputValue()) === String(end)) continue;
          await slider.fill(String(end));
          await expect
            .poll(() =>
              page.locator("ecm-chart path.line").evaluateAll((lines) => lines.map((line) => line.getAttribute("d"))),
            )
            .not.toEqual(before);
          await expect(page.getByRole("alert")).toHaveCount(0);
        }
      }
      await expect(page.locator(".why")).not.toContainText(/NaN|[{}]/);
      await page.getByRole("button", { name: /Next step|Finish/ }).click();
    }
    await expect(page.getByRole("button", { name: "One-equation laboratory" })).toBeVisible();
  });
}

test("numbers in the text follow the slider, and the link keeps the step", async ({ page, context }) => {
  await open(page, "The multiplier");
  await page.locator(".option").first().click();
  await expect(page.locator(".verdict")).toHaveText("The model says: By more than two billion");
  // 1 / (1 - (0.1929 + 0.4796) (1 - 0.4395) - 0.4395 c), at c = 0.7962 and at 0.5.
  await expect(figure(page, "first")).toHaveText("3.66");
  await page.getByRole("slider", { name: "Share of wages consumed" }).fill("0.5");
  await expect(figure(page, "first")).toHaveText("2.48");
  await expectAccessible(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(figure(other, "first")).toHaveText("2.48");
});

test("the laboratory follows the closed form", async ({ page }) => {
  await page.goto("./#view=learn");
  await expect(page.locator(".card")).toHaveCount(ids.length + 1);
  await expectAccessible(page);
  await page.getByRole("button", { name: "One-equation laboratory" }).click();
  await page.getByRole("slider", { name: "Adjustment speed" }).fill("0.5");
  await page.getByRole("slider", { name: "Long-run elasticity" }).fill("1.5");
  await expect(page.getByText("Half-life, in quarters: 1.0.")).toBeVisible();
  // The chart starts at quarter 0, and the gap of quarter 1 is 0.3 - 1.5.
  await expect.poll(() => reading(page, "gap", 4)).toBe(-1.2 * 0.5 ** 2);
  await page.getByRole("button", { name: "Divergence" }).click();
  await expect(page.getByText("the equation is explosive")).toBeVisible();
  await expect.poll(() => reading(page, "gap", 12)).toBeCloseTo(-0.7 * 1.05 ** 10, 2);
  await expectAccessible(page);
});

test("a lecturer's own lesson runs, and a faulty one names its fault", async ({ page, host }) => {
  const sample = read("tests/samples/lesson-1.json");
  const files = {
    "lessons/index.json": JSON.stringify({ lessons: ["own", "faulty"] }),
    "lessons/own.json": sample,
    "lessons/faulty.json": sample.replace("{first}", "{frist}"),
  };
  expect(read("docs/lessons.md")).toContain(sample);
  await page.goto(`${await host({ files })}#view=learn`);
  await expect(page.getByRole("alert")).toContainText('lessons/faulty.json, steps.0: there is no figure "frist"');
  await page.getByRole("button", { name: "Taxes in Klein's model" }).click();
  await page.getByRole("button", { name: "Just show me" }).click();
  // -(0.1929 + 0.4796) times the spending multiplier of 3.662.
  await expect(figure(page, "first")).toHaveText("−2.46");
});

test("a step may chart one variable in two forms", async ({ page, host }) => {
  const lesson = JSON.parse(read("tests/samples/lesson-1.json"));
  lesson.steps[0].charts.push({ variable: "X", form: "level" });
  const files = { "lessons/index.json": '{ "lessons": ["own"] }', "lessons/own.json": JSON.stringify(lesson) };
  await page.goto(`${await host({ files })}#view=learn`);
  await page.getByRole("button", { name: lesson.title }).click();
  await page.getByRole("button", { name: "Just show me" }).click();
  await expect(page.locator("ecm-chart")).toHaveCount(2);
  expect(await reading(page, "X", 1)).toBeLessThan(0);
  expect(await reading(page, "X 2", 1)).toBeGreaterThan(0);
});

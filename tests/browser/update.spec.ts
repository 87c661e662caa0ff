import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe.ts";
import { chart, spoken } from "./support/charts.ts";
import { button, choose, enter, openTool, openView } from "./support/controls.ts";
import { GROWTH, INFLATION, inventedAccounts, inventedOutlook, PROJECTED_GROWTH } from "./support/publishers.ts";
import { DIST } from "./support/server.ts";
import { expect, test } from "./support/test.ts";
import { toySite } from "./support/toy.ts";
import { comparison, fileRow, yearFigure } from "./support/updating.ts";
import { drop, stored } from "./support/work.ts";

const [GDP, PRICES, RATE] = ["GDPR", "CPI", "NBSRATE"];

const baselines = (page: Page) =>
  page
    .getByRole("combobox", { name: "Baseline", exact: true })
    .locator("option")
    .evaluateAll((options: HTMLOptionElement[]) => options.map(({ value }) => value));

test("an old forecast offers the update, and its recipe is fetched only then", async ({ page }) => {
  const inputs: string[] = [];
  page.on("request", (request) => request.url().endsWith("inputs.json") && inputs.push(request.url()));
  await page.goto("./#model=serbia&view=data");
  await expect(page.getByText("The model has all the data it needs.")).toBeVisible();
  await openView(page, "Forecast");
  await expect(page.getByText(/This forecast starts in 20\d\d/)).toBeVisible();
  expect(inputs).toEqual([]);
  await button(page, "Bring up to date").click();
  await expect(page.getByRole("heading", { name: "Bring up to date" })).toBeVisible();
  await expect(page.getByText(/Your browser will ask .*api\.imf\.org/)).toBeVisible();
  expect(inputs).toHaveLength(1);
  await expectAccessible(page);
});

test("Klein's model, whose data no publisher continues, is offered no update", async ({ page }) => {
  await page.goto("./#model=klein&view=forecast");
  await expect(page.locator("ecm-chart path.line").first()).toBeAttached();
  await expect(button(page, "Bring up to date")).toHaveCount(0);
});

test("a recipe that cannot be fetched just now stops an update, and is not done without", async ({ page, guard }) => {
  guard.allowError(/inputs\.json/);
  await page.route("**/inputs.json", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto("./#model=serbia&view=data");
  await drop(page, { "outlook.csv": inventedOutlook() });
  await expect(page.getByRole("alert")).toContainText("inputs.json: 503");
  await button(page, "Try again").click();
  await expect(page.getByText("History now runs to 2024 Q4.")).toBeVisible();
});

test("a model's folder, dropped on a site that lacks the model, brings its recipe", async ({ page, host }) => {
  const names = ["model.json", "data.json", "actuals.json", "inputs.json"];
  await page.goto(await host(toySite()));
  await drop(page, Object.fromEntries(names.map((name) => [name, readFileSync(join(DIST, "models/serbia", name))])));
  await expect(page.locator("ecm-work-bar")).toBeVisible();
  await drop(page, { "outlook.csv": inventedOutlook() });
  await expect(page.getByText("History now runs to 2024 Q4.")).toBeVisible();
});

test("a publisher's file on another base goes to the update too", async ({ page }) => {
  await page.goto("./#model=serbia&view=data");
  await drop(page, { "accounts.csv": inventedAccounts(2).replaceAll("CLV_I10", "CLV20_MEUR") });
  await expect(page.getByText("History now runs to 2025 Q2.")).toBeVisible();
});

test("a saved seasonal adjustment outlasts the next rebuild of the data", async ({ page }) => {
  await page.goto("./#model=serbia");
  await openTool(page, "Series tests");
  await page.getByLabel("Method").selectOption("seasonal");
  await page.getByLabel("Series", { exact: true }).selectOption(PRICES);
  await button(page, `Save in the data as ${PRICES}_SA`).click();
  await expect(page.getByText(`${PRICES}_SA is saved in the data.`)).toBeVisible();
  await drop(page, { "outlook.csv": inventedOutlook() });
  await expect(comparison(page)).toBeVisible();
  await button(page, "All series").click();
  await page.getByRole("searchbox").fill(`${PRICES}_SA`);
  await expect(page.locator("ecm-series-list").getByRole("button", { name: `${PRICES}_SA` })).toBeVisible();
});

test("two files of one name are both used", async ({ page }) => {
  await page.goto("./#model=serbia&view=data");
  await button(page, "Bring up to date").click();
  await expect(button(page, "Choose files…")).toBeVisible();
  const file = (text: string) => ({ name: "data.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await page.locator(".way input").setInputFiles([inventedOutlook(), inventedAccounts(2)].map(file));
  await expect(fileRow(page, "data.csv")).toHaveCount(2);
});

test("ecmlab.html carries the recipes", async ({ page, context }) => {
  await context.setOffline(true);
  await page.goto(`${pathToFileURL(join(DIST, "ecmlab.html"))}#model=serbia&view=data`);
  await drop(page, { "outlook.csv": inventedOutlook() });
  await expect(page.getByText("History now runs to 2024 Q4.")).toBeVisible();
});

test.describe("with invented files", () => {
  test.beforeEach(async ({ page }) => {
    await page.goto("./#model=serbia&view=shocks");
    await expect(page.locator("ecm-chart path.line").first()).toBeAttached();
    await drop(page, {
      "letter.txt": "Dear colleague",
      "outlook.csv": inventedOutlook(),
      "accounts.csv": inventedAccounts(2),
      "rain.csv": "year,rainfall\n2020,1\n2021,2\n",
    });
    await expect(comparison(page)).toBeVisible();
  });

  test("the report says what came and what did not, and the views run on it", async ({ page }) => {
    await expect(page.getByText("History now runs to 2025 Q2.")).toBeVisible();
    await expect(page.getByText("letter.txt could not be read.")).toBeVisible();
    await page.getByText("Files not used (1)").click();
    await expect(page.getByText("rain.csv is not used")).toBeVisible();
    await expect(fileRow(page, "accounts.csv")).toContainText("2025 Q2");
    await expect(fileRow(page, "outlook.csv")).toContainText(/2024\s*projected to 2030/);
    await expect(page.locator(".trends")).toContainText("Real GDP: 2.0% a year");
    await expect(page.getByText(/^Assumed after/).first()).toBeVisible();
    expect(await spoken(page, GDP, 1)).toMatch(/After.*Before/);
    await expectAccessible(page);

    await button(page, "See the forecast").click();
    expect(await yearFigure(page, GDP, 2024)).toBe(2);
    expect(await yearFigure(page, PRICES, 2024)).toBe(INFLATION);
    await expect(button(page, "Bring up to date")).toHaveCount(0);
    await page.getByText(/^Judgement in this baseline/).click();
    await expect(page.getByText(/The long run is imposed: intercept corrections/)).toBeVisible();
    expect((await baselines(page)).slice(0, 2)).toEqual(["updated", "projection"]);
    await choose(page, "Baseline", "projection");
    await expect.poll(() => yearFigure(page, GDP, 2028)).toBe(PROJECTED_GROWTH);

    await openView(page, "Shocks");
    await expect(page.getByRole("combobox", { name: "Baseline", exact: true })).toHaveValue("updated");
    await expect(page.locator("ecm-chart path.line").first()).toBeAttached();
  });

  test("after a reload a file can be removed, and the whole undone", async ({ page }) => {
    await expect.poll(() => stored(page)).toContain("accounts.csv");
    await page.reload();
    await expect(comparison(page)).toBeVisible();
    await expect(button(page, "Undo the last update")).toHaveCount(0);
    await button(page, "Remove accounts.csv").click();
    await expect(page.getByText("History now runs to 2024 Q4.")).toBeVisible();
    await expect(fileRow(page, "accounts.csv")).toHaveCount(0);
    await button(page, "See the forecast").click();
    expect(await yearFigure(page, GDP, 2024)).toBe(GROWTH);

    await choose(page, "Baseline", "projection");
    await openView(page, "Data");
    await button(page, "Remove all updates").click();
    await expect(page.getByText(/This model's history ends in 201\d/)).toBeVisible();
    await openView(page, "Forecast");
    await expect(page.getByText(/This forecast starts in 201\d/)).toBeVisible();
    await button(page.locator("ecm-work-bar"), "Undo edit").click();
    expect(await yearFigure(page, GDP, 2024)).toBe(GROWTH);
  });

  test("a typed value reaches the projection too, and the files stay", async ({ page }) => {
    await button(page, "All series").click();
    await page.getByRole("searchbox").fill(RATE);
    await page
      .locator("ecm-series-list")
      .getByRole("button", { name: new RegExp(`${RATE}$`) })
      .click();
    await enter(page, `${RATE}, 2025 Q2`, "7.25");
    await expect.poll(() => stored(page)).toContain("Entered in the table");
    await choose(page, "Baseline", "projection");
    await expect(page.getByText("This baseline is made from the updated one")).toBeVisible();
    await expect(page.getByRole("textbox", { name: `${RATE}, 2025 Q2` })).toHaveValue("7.25");
    await button(page, "Bring up to date").click();
    await expect(page.locator("table.files tbody tr")).toContainText(["accounts.csv", "outlook.csv"]);
  });

  test("one table without the recipe's keys still opens the preview", async ({ page }) => {
    await drop(page, { "rate.csv": `quarter,${RATE}\n2025Q1,6\n2025Q2,6.5\n` });
    await button(page, "Import 1 series").click();
    await expect(page.getByRole("heading", { name: "Imported rate.csv" })).toBeVisible();
    expect((await baselines(page)).slice(0, 2)).toEqual(["updated", "projection"]);
  });

  test("a file that the update could not use can be mapped by hand", async ({ page }) => {
    await page.getByText("Files not used (1)").click();
    await button(page, "Import it by hand").click();
    await expect(page.getByRole("heading", { name: "Import rain.csv" })).toBeVisible();
    await button(page, "Cancel").click();
    await expect(comparison(page)).toBeVisible();
  });

  test("its link opens in another browser, where files can still be removed", async ({ page, browser, guard }) => {
    await button(page, "Share").click();
    const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
    const context = await browser.newContext();
    guard.watch(context);
    const other = await context.newPage();
    await other.goto(link);
    await button(other, "Remove accounts.csv").click();
    await expect(other.getByText("History now runs to 2024 Q4.")).toBeVisible();
    await context.close();
  });

  test("every language has the whole report", async ({ page }) => {
    for (const [language, heading] of [
      ["bs", "Šta je stiglo"],
      ["hr", "Što je stiglo"],
      ["sr", "Шта је стигло"],
      ["mk", "Што пристигна"],
    ]) {
      await page.locator("ecm-header select").last().selectOption(language);
      await expect(page.getByRole("heading", { name: heading })).toBeVisible();
      await expect(page.locator(".update")).not.toContainText(/undefined|NaN|[{}]/);
    }
  });
});

test.describe("a model without a recipe", () => {
  test.beforeEach(async ({ page, host }) => {
    await page.goto(`${await host(toySite())}#view=data`);
  });

  test("is brought up to date by its variables' names", async ({ page }) => {
    await button(page, "Bring up to date").click();
    await expect(page.getByText(/matched by the variables' names/)).toBeVisible();
    await expect(button(page, "Download the latest figures")).toHaveCount(0);
    const year = (name: string, value: number) =>
      `quarter,${name}\n${[1, 2, 3, 4].map((n) => `2020Q${n},${value}\n`).join("")}`;
    await drop(page, { "output.csv": year("Y", 204), "demand.csv": year("X", 102) });
    await expect(page.getByText("History now runs to 2020 Q4.")).toBeVisible();
    await expect(chart(page, "Y")).toBeVisible();
    await button(page, "See the forecast").click();
    expect(await yearFigure(page, "Y", 2020)).toBe(2);
  });

  test("stays as it is if no file can be used", async ({ page }) => {
    await button(page, "Bring up to date").click();
    await drop(page, { "rain.csv": "year,rainfall\n2020,1\n2021,2\n", "letter.txt": "Dear colleague" });
    await expect(page.locator(".refused")).toContainText(/letter.txt could not be read.*rain.csv is not used/s);
    expect(await stored(page)).toBe("");
  });

  test("takes growth rates, whose form the preview shows and lets be changed", async ({ page }) => {
    await drop(page, { "new.csv": "quarter,Y\n2020Q1,1\n2020Q2,1\n2020Q3,1\n2020Q4,1\n" });
    await choose(page, "The file gives", "level");
    await expect(page.locator(".cautions")).toContainText(/Output jumps.*new\.csv/s);
    await choose(page, "The file gives", "annual_growth");
    await expect(page.locator("ecm-mapping-table tbody")).toContainText("% growth on a year earlier");
    await button(page, "Import 1 series").click();
    await expect(page.getByRole("textbox", { name: "Y, 2020 Q3" })).toHaveValue("202");
  });

  test("has the check's cautions above its forecast", async ({ page }) => {
    await drop(page, { "new.csv": "quarter,Y\n2020Q1,2000\n" });
    await choose(page, "The file gives", "level");
    await button(page, "Import 1 series").click();
    await button(page, "See the forecast").click();
    await expect(page.locator("ecm-forecast-view .cautions")).toContainText("Output jumps");
    await expectAccessible(page);
  });
});

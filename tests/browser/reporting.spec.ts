import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe.ts";
import { chart } from "./support/charts.ts";
import { button, choose, openTool, openView } from "./support/controls.ts";
import { sample, saved } from "./support/publishing.ts";
import { expect, test } from "./support/test.ts";
import { toySite } from "./support/toy.ts";

function cells(page: Page, name: string) {
  return page.locator("tr", { has: page.getByRole("rowheader", { name, exact: true }) }).locator("td");
}

async function saveVintage(page: Page, name: string): Promise<void> {
  await page.getByLabel("Name of the vintage").fill(name);
  await button(page, "Save").click();
  await expect(button(page, `Download: ${name}`)).toBeVisible();
}

test("a saved vintage outlasts the page, and a moved slider is a revision of assumptions", async ({ page, host }) => {
  await page.goto(await host(toySite()));
  await openTool(page, "Vintages");
  await saveVintage(page, "<b>Spring</b>");
  await page.reload();
  await expect(page.locator(".lead")).toHaveText(
    "From “<b>Spring</b>” to “Current forecast”. They agree on every figure shown.",
  );

  await openView(page, "Forecast");
  await page.getByRole("slider", { name: "Demand, %" }).fill("10");
  await openTool(page, "Vintages");
  // Y is 20 (1 - 0.5^t) higher in quarter t: the years total 861.25 and 878.83, against 800.
  await expect(cells(page, "Output, Assumptions")).toHaveText(["0.00", "0.00", "+7.66", "+2.04"]);
  await expect(cells(page, "Output, Judgement")).toHaveCount(0);
  await expect(chart(page, "Y revision")).toBeVisible();
  await expectAccessible(page);

  const file = JSON.parse(String((await saved(page, "Download: <b>Spring</b>")).bytes));
  expect([file.version, file.model.id, file.data.series.length]).toEqual([1, "toy", 2]);
  await button(page, "Delete: <b>Spring</b>").click();
  await expect(chart(page, "Y")).toHaveCount(0);
  await button(page, "Restore “<b>Spring</b>”").click();
  await expect(chart(page, "Y")).toBeVisible();
});

test("files of vintages that start in different years are compared, and a bad one is refused", async ({
  page,
  host,
}) => {
  await page.goto(await host(toySite()));
  await openTool(page, "Vintages");
  const open = (name: string, content: object) =>
    page
      .locator("ecm-vintages-tool [type=file]")
      .setInputFiles({ name, mimeType: "application/json", buffer: Buffer.from(JSON.stringify(content)) });
  await open("later.json", { version: 2 });
  await expect(page.getByRole("alert")).toContainText("later.json: the vintage file has format version 2");

  const spring = JSON.parse(sample("vintage-1.json"));
  await open("spring.json", spring);
  await expect(page.getByRole("alert")).toContainText("annual");
  const series = [
    { name: "Y", start: "2019", values: [200] },
    { name: "X", start: "2019", values: [100, 100, 100, 100] },
  ];
  await open("autumn.json", { name: "Autumn 2019", model: spring.model, data: { frequency: "annual", series } });
  await expect(button(page, "Download: Autumn 2019")).toBeVisible();
  await page.getByRole("combobox", { name: "With" }).selectOption({ label: "Spring 2021" });
  await expect(cells(page, "Y, Data")).toHaveText(["0.0", "+8.0", "+4.0", "+2.0"]);
  await expect(cells(page, "Y, Assumptions")).toHaveText(["0.0", "0.0", "+10.0", "+15.0"]);
  await expect(cells(page, "Y, Judgement")).toHaveText(["0.0", "0.0", "+4.0", "+2.0"]);
});

test("paths to a debt target have their closed form", async ({ page, host }) => {
  // GDP is 100 and never changes. Debt is 50 and bears 10%, which the primary surplus just pays.
  const series = Object.entries({ Y: 100, D: 50, R: 5, B: 0 }).map(([name, value]) => ({
    name,
    start: "2018",
    values: [value, value],
  }));
  const document = {
    frequency: "annual",
    variables: [{ name: "D", gdp: "Y", aggregation: "last" }],
    equations: [{ text: "Y = Y(-1)\nR = 0.1*D(-1)\nB = 5 - R\nD = D(-1) - B" }],
    debt: { stock: "D", balance: "B", interest: "R", real_gdp: "Y" },
    baselines: [
      {
        id: "rest",
        label: "At rest",
        data: { inline: { frequency: "annual", forecast: { start: "2020", end: "2022" }, series } },
      },
    ],
    ...{ presets: [], headline: [], assumptions: [], actuals: undefined },
  };
  await page.goto(`${await host(toySite({ toy: { document }, bare: {} }))}#view=forecast`);
  await openTool(page, "Debt");
  await expect(page.locator(".lead")).toContainText("a primary balance of 5.0% of GDP would hold it steady");
  await choose(page, "Reached in", "2021");
  await page.getByRole("slider", { name: "Debt target" }).fill("29");
  // 21 points less debt take 21 / (1.1 + 1) a year, or steps of 21 / (1.1 + 2).
  await expect(cells(page, "Constant balance, Primary balance")).toHaveText(["", "15.0", "15.0", ""]);
  await expect(cells(page, "Constant adjustment, Primary balance")).toHaveText(["", "11.8", "18.5", ""]);
  await expect(cells(page, "Constant debt change, Public debt")).toHaveText(["", "39.5", "29.0", ""]);
  await expect(page.getByText("ignore the effect of the budget on growth").first()).toBeVisible();
  await expectAccessible(page);
  await choose(page, "Model", "bare");
  await expect(page.locator(".lead")).toContainText("does not declare a public debt");
});

test("the workbook is previewed and downloaded", async ({ page, host }) => {
  await page.goto(await host(toySite()));
  await openTool(page, "Workbook");
  await expect(cells(page, "Variables, Output")).toHaveText(Array(6).fill("800.0"));
  await expectAccessible(page);
  // A zip file's names are stored as they are. The CLI's tests read the cells.
  const names = (await saved(page, "Download the workbook")).bytes
    .toString("latin1")
    .match(/xl\/worksheets\/sheet\d+\.xml/g);
  expect(new Set(names).size).toBe(5);
});

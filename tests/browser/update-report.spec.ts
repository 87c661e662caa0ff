import type { Page } from "@playwright/test";
import { button } from "./support/controls.ts";
import { inventedAccounts, inventedOutlook } from "./support/publishers.ts";
import { expect, test } from "./support/test.ts";
import { toySite } from "./support/toy.ts";
import { comparison, fileRow } from "./support/updating.ts";
import { drop } from "./support/work.ts";

async function update(page: Page, files: Record<string, string>, historyTo: string): Promise<void> {
  await drop(page, files);
  await expect(page.getByText(`History now runs to ${historyTo}.`)).toBeVisible();
}

test.describe("a table with = in every row", () => {
  const labelled = (...cells: string[][]) =>
    `unit,period,value\n${cells.map((row) => `"Index, 2015=100",${row.join()}\n`).join("")}`;

  test("is not opened as a model, and the files beside it are used", async ({ page }) => {
    await page.goto("./#model=serbia&view=data");
    const files = {
      "houses.txt": labelled(["2020-Q1", "101"], ["2020-Q2", "102"], ["2020-Q3", "103"]),
      "damaged.csv": labelled(["spring", "high"], ["summer", "low"], ["autumn", "low"]),
      "accounts.csv": inventedAccounts(2),
    };
    await update(page, files, "2025 Q2");
    await expect(page.getByText("damaged.csv could not be read.")).toBeVisible();
    await page.getByText("Files not used (1)").click();
    await expect(page.getByText("houses.txt is not used")).toBeVisible();
  });

  test("opens the preview even if the reader has a question about it", async ({ page, host }) => {
    await page.goto(await host(toySite()));
    await drop(page, { "mixed.txt": labelled(["2019", "100"], ["2020-Q1", "101"], ["2020-Q2", "102"]) });
    await expect(page.getByRole("heading", { name: "Import mixed.txt" })).toBeVisible();
  });

  test("differs from equations, whatever their file is called", async ({ page, host }) => {
    await page.goto(await host(toySite()));
    await drop(page, { "equations.csv": "C = 16 + 0.5*Y\nI = 17 + 0.1*Y\nY = C + I\n" });
    await expect(page.locator("ecm-work-bar")).toBeVisible();
    await expect(page).toHaveURL(/view=model/);
  });
});

test("each undo takes back one drop, even one that replaced a file", async ({ page }) => {
  const undo = button(page, "Undo the last update");
  await page.goto("./#model=serbia&view=data");
  await update(page, { "outlook.csv": inventedOutlook() }, "2024 Q4");
  await update(page, { "accounts.csv": inventedAccounts(2).replace(/.*2025-Q2.*\n/, "") }, "2025 Q1");
  await update(page, { "accounts.csv": inventedAccounts(2) }, "2025 Q2");
  await undo.click();
  await expect(page.getByText("History now runs to 2025 Q1.")).toBeVisible();
  await undo.click();
  await expect(page.getByText("History now runs to 2024 Q4.")).toBeVisible();
  await expect(page.locator("table.files tbody tr")).toHaveText([/outlook\.csv/]);
  await undo.click();
  await expect(page.getByText("This model's history ends in 2010 Q4.")).toBeVisible();
});

test("notes that change the figures' meaning are in the open, and routine ones are folded", async ({ page }) => {
  await page.goto("./#model=serbia&view=data");
  const revised = inventedOutlook()
    .replace(/(NGDP_R,A,2022,)[^,]+/, "$14.9e12")
    .replace(/(PCPI,A,2020,)[^,]+/, "$190");
  await update(page, { "april.csv": inventedOutlook(), "october.csv": revised }, "2024 Q4");
  await expect(fileRow(page, "october.csv")).toBeVisible();
  const disagreement = page.getByText(/disagree about/);
  await expect(disagreement).toBeVisible();
  await expect(disagreement).toContainText(/NGDP_R.*PCPI.*first in 2020/);
  const routine = page.getByText(/later history is assumed/).first();
  await expect(routine).toBeHidden();
  await page.getByText(/^Notes \(/).click();
  await expect(routine).toBeVisible();
});

test("the report says if the forecast still starts more than a year ago", async ({ page }) => {
  await page.clock.setFixedTime("2026-03-15");
  await page.goto("./#model=serbia&view=data");
  await update(page, { "outlook.csv": inventedOutlook() }, "2024 Q4");
  await expect(page.getByText("still not up to date: it starts in 2025 Q1, more than a year ago")).toBeVisible();
  await update(page, { "accounts.csv": inventedAccounts(2) }, "2025 Q2");
  await expect(comparison(page)).toBeVisible();
  await expect(page.getByText("still not up to date")).toHaveCount(0);
});

test("an updated forecast's sentence starts from the present year, and a bundled one's does not", async ({ page }) => {
  await page.clock.setFixedTime("2027-03-15");
  await page.goto("./#model=serbia&view=data");
  await update(page, { "accounts.csv": inventedAccounts(2) }, "2025 Q2");
  await button(page, "See the forecast").click();
  await expect(page.locator(".summary")).toContainText(/^For 2027 this forecast has .* For 2030 it has/);
  await page.goto("./#model=qmff&view=forecast");
  await expect(page.locator(".summary")).toContainText(/^For 2023 this forecast has .* For 2030 it has/);
});

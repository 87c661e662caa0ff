import { expect, type Locator, type Page } from "@playwright/test";

/** The report of "Bring up to date" has this heading once an update is done. */
export function comparison(page: Page): Locator {
  return page.getByRole("heading", { name: "Before and after" });
}

export function fileRow(page: Page, title: string): Locator {
  return page.locator("table.files tbody tr").filter({ hasText: title });
}

/** A figure of the Forecast view's table, on an English page. */
export async function yearFigure(page: Page, row: string, year: number): Promise<number> {
  const table = page.locator(".annual table");
  await table.scrollIntoViewIfNeeded();
  const headings = table.locator("thead tr").last().locator("th.number");
  await expect(headings.filter({ hasText: String(year) })).toBeVisible();
  const column = (await headings.allTextContents()).indexOf(String(year));
  const cell = table.locator(`tbody[data-row="${row}"] tr`).first().locator("td").nth(column);
  return Number.parseFloat((await cell.innerText()).replace("−", "-").replaceAll(",", ""));
}

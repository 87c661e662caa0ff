import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe.ts";
import { button, choose } from "./support/controls.ts";
import { sample, saved } from "./support/publishing.ts";
import { expect, test } from "./support/test.ts";
import { toyModel, toySite } from "./support/toy.ts";
import { drop, expectResponse, modelText, openEditor, retype, stored } from "./support/work.ts";

const SLOWER = "Y = 0.8*Y(-1) + 0.4*b*X";
const ownModels = (page: Page) => page.locator('optgroup[label="My models"] option');

test("a visitor who changes nothing has nothing stored", async ({ page, host }) => {
  await openEditor(page, await host(toySite()));
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
});

test("an invalid draft survives a reload, and other views lead back to it", async ({ page, host, browser }) => {
  await openEditor(page, await host(toySite()));
  await retype(page, "Y = 0.8*Y(-1) +");
  await expect.poll(() => stored(page)).toContain("Y = 0.8*Y(-1) +");
  await button(page, "Shocks").click();
  await expect(page).toHaveURL(/model=own-.*view=shocks/);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("syntax error");
  await expectAccessible(page);
  await button(page, "Edit the equations").click();
  await expect(modelText(page)).toContainText("Y = 0.8*Y(-1) +");

  const elsewhere = await browser.newPage();
  await elsewhere.goto(page.url());
  await expect(elsewhere.getByRole("alert")).toContainText("kept in another browser");
  await elsewhere.close();
});

test("a saved file opens again and runs as a site's model", async ({ page, host }) => {
  await openEditor(page, await host(toySite()));
  await retype(page, SLOWER);
  await button(page, "Rename").click();
  await page.getByLabel("Name", { exact: true }).fill("<b>Sporiji</b>");
  await page.keyboard.press("Enter");
  await expect(ownModels(page)).toHaveText(["<b>Sporiji</b>"]);
  const { name, bytes } = await saved(page, "Save to a file");
  await button(page, "Delete").click();
  await button(page.locator("ecm-dialog"), "Delete").click();
  await expect(modelText(page)).toContainText("Y = 0.5 * Y(-1)");
  await expect.poll(() => stored(page)).toBe("[]");

  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open").click()]);
  await chooser.setFiles({ name, mimeType: "application/json", buffer: bytes });
  await expect(page.locator("ecm-shocks-view")).toBeVisible();
  await expectResponse(page, "Y", 1, 0.2);

  await page.goto(
    await host({ files: { "site.json": '{"models":["mine"]}', "models/mine/model.json": String(bytes) } }),
  );
  await expectResponse(page, "Y", 1, 0.2);
});

test("two tabs that change one model both keep their work", async ({ page, context, host }) => {
  await openEditor(page, await host(toySite()));
  await retype(page, SLOWER);
  await expect.poll(() => stored(page)).toContain(SLOWER);
  await expect(page).toHaveURL(/model=own-/);
  const other = await context.newPage();
  await other.goto(page.url());
  await retype(other, "Y = 2*b*X");
  await expect.poll(() => stored(other)).toContain("Y = 2*b*X");

  await retype(page, "Y = 3*b*X");
  await expect(ownModels(page)).toHaveText(["toy (my copy)", "toy (my copy) 2"]);
  await expect.poll(() => stored(page)).toContain("Y = 3*b*X");
  await button(page, "Show the other").click();
  await expect(modelText(page)).toContainText("Y = 2*b*X");
});

const BROKEN_STORAGE = {
  "storage is full": () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  },
  "does not let the page store": () => {
    Object.defineProperty(window, "indexedDB", {
      get: () => {
        throw new DOMException("", "SecurityError");
      },
    });
  },
};

for (const [warning, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`work goes on, with the warning “${warning}”`, async ({ page, host }) => {
    await page.addInitScript(breakStorage);
    await openEditor(page, await host(toySite()));
    await retype(page, SLOWER);
    await expect(page.getByRole("alert")).toContainText(warning);
    expect(String((await saved(page, "Save to a file")).bytes)).toContain(SLOWER);
  });
}

test("version 1 of the stored form opens, and a response's unit can be chosen", async ({ page }) => {
  const record = JSON.parse(sample("work/stored-v1.json"));
  await page.goto("./icon.svg");
  await page.evaluate(async (record) => {
    const opening = indexedDB.open("ecmlab-work");
    opening.onupgradeneeded = () => opening.result.createObjectStore("models").put(record, record.id);
    await new Promise((resolve) => opening.addEventListener("success", resolve));
  }, record);
  await page.goto("./");
  await choose(page, "Model", "A stored model");
  await expectResponse(page, "Y", 2, 0.5);
  await page.locator("summary", { hasText: "Charts" }).click();
  await choose(page, "Response of Y", "As a difference");
  await expectResponse(page, "Y", 2, 1);
});

test("model text is read in any encoding, and asks for data", async ({ page }) => {
  await page.goto("./");
  // "' Потрошња" in Windows-1251.
  const cyrillic = Buffer.from([0x27, 0x20, 0xcf, 0xee, 0xf2, 0xf0, 0xee, 0xf8, 0x9c, 0xe0]);
  const files = {
    "old.prg": Buffer.concat([cyrillic, Buffer.from("\r\nC = 0.8*Y\r\n")]),
    "wide.txt": Buffer.from("\ufeff' Потрошња\nC = 0.8*Y", "utf16le"),
  };
  for (const [name, bytes] of Object.entries(files)) {
    await drop(page, { [name]: bytes });
    await expect(ownModels(page).last()).toHaveText(name.slice(0, -4));
    await button(page, "Edit").click();
    await expect(modelText(page)).toContainText("' Потрошња");
  }
  await button(page, "Shocks").click();
  await expect(page.getByText("This model has no data yet.")).toBeVisible();
});

test("a model opens with the files that it links to, and a faulty one is named", async ({ page }) => {
  const model = JSON.parse(JSON.stringify(toyModel("linked")));
  const data = JSON.stringify(model.baselines[0].data.inline);
  model.baselines[0].data = { file: "data.json" };
  await page.goto("./");
  await drop(page, { "data.json": data, "model.json": JSON.stringify(model), "bad.json": '{"equations": 3}' });
  await expect(page.getByRole("alert")).toContainText(/bad.json: .*equations/);
  await expectResponse(page, "Y", 1, 0.5);
  await drop(page, { "model.json": JSON.stringify(model) });
  await expect(page.getByRole("alert")).toContainText("data.json: The model names this file");
});

test("data that come before their model are offered to it", async ({ page }) => {
  await page.goto("./");
  await drop(page, { "data.csv": "year,Y,X\n2020,200,100\n2021,,100\n2022,,100\n" });
  await expect(page.getByRole("heading", { name: "data.csv" })).toBeVisible();
  await drop(page, { "model.txt": "Y = 0.5*Y(-1) + X" });
  await button(page, "Import 2 series").click();
  await expect(page.getByRole("heading", { name: "data.csv", level: 3 })).toBeVisible();
  await button(page, "Shocks").click();
  await expectResponse(page, "Y", 2, 0.5);
  await expect(page.locator(".summary")).toContainText("year 1");
});

test("a file past the limit is refused", async ({ page }) => {
  await page.goto("./");
  await page.locator("footer").evaluate((footer) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(50_000_001)], "huge.txt"));
    footer.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, composed: true, cancelable: true }));
  });
  await expect(page.getByRole("alert")).toContainText("huge.txt: It is larger than 50 MB.");
});

import { expect, type Locator, type Page } from "@playwright/test";
import { reading } from "./charts.ts";
import { button } from "./controls.ts";

export function modelText(page: Page): Locator {
  return page.getByRole("textbox", { name: "Model text" });
}

export async function openEditor(page: Page, site: string): Promise<void> {
  await page.goto(`${site}#view=model`);
  await button(page, "Edit").click();
  await expect(page.locator(".counts")).toContainText("No errors");
}

/** Types over the last line of the model's text. */
export async function retype(page: Page, line: string): Promise<void> {
  await modelText(page).press("Control+End");
  await modelText(page).press("Shift+Home");
  await page.keyboard.insertText(line);
}

export async function expectResponse(page: Page, id: string, position: number, value: number): Promise<void> {
  await expect.poll(() => reading(page, id, position)).toBeCloseTo(value, 2);
}

/** Drops files on the foot of the page, as far from any drop zone as can be. */
export async function drop(page: Page, files: Record<string, string | Buffer>): Promise<void> {
  const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
  await page.locator("footer").evaluate((footer, encoded) => {
    const dataTransfer = new DataTransfer();
    for (const [name, content] of encoded) {
      dataTransfer.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name));
    }
    footer.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, composed: true, cancelable: true }));
  }, encoded);
}

/** The documents in the browser's storage, as one text. */
export function stored(page: Page): Promise<string> {
  return page.evaluate(async () => {
    if ((await indexedDB.databases()).length === 0) return "";
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await result(indexedDB.open("ecmlab-work"));
    return JSON.stringify(await result(database.transaction("models").objectStore("models").getAll()));
  });
}

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { deflateSync } from "node:zlib";
import { expect, type Locator, type Page } from "@playwright/test";
import { chart, reading } from "./charts.ts";
import { choose } from "./controls.ts";

export const STRICT_POLICY = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
export const CORS = { "access-control-allow-origin": "*" };

export function sample(path: string): string {
  return readFileSync(resolve(import.meta.dirname, "../../samples", path), "utf8");
}

/** Foreign demand up 2% in the CBBH model, on its flat baseline. */
export const SAMPLE_LINK = sample("link/v1.txt").trim();

/** The paper's exports answer foreign demand within the quarter, with an elasticity of 3.416. */
export function exportsResponse(percent: number): number {
  return 100 * ((1 + percent / 100) ** 3.416 - 1);
}

export async function expectExports(scope: Page | Locator, percent: number): Promise<void> {
  const plot = chart(scope, "XTR").locator(".plot");
  const first = async () => {
    await plot.press("Home");
    return Number((await plot.getAttribute("aria-valuetext"))?.split(": ")[1]?.replace(",", "."));
  };
  await expect.poll(first).toBeCloseTo(exportsResponse(percent), 1);
}

/** The default shock, 1% more foreign demand, on the CBBH model's flat baseline. */
export async function openFlat(page: Page): Promise<void> {
  await page.goto("./");
  await choose(page, "Baseline", "flat");
  await expect.poll(() => reading(page, "YER", 1)).toBe(1.15);
}

/** A value as a link packs it, by Node's own compressor. */
export function packed(value: unknown): string {
  return deflateSync(JSON.stringify(value)).toString("base64url");
}

/** Presses a button, and gives the file that it saves. */
export async function saved(page: Page, button: string): Promise<{ name: string; bytes: Buffer }> {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: button }).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function enlarge(page: Page, id: string): Promise<Locator> {
  await chart(page, id).getByRole("button", { name: "Enlarge" }).click();
  return page.locator("ecm-chart-dialog");
}

/** Somebody else's page. */
export function hostPage(body: string, head = ""): string {
  return `<!doctype html><html lang="fr"><meta charset="utf-8"><title>Host</title>${head}<body><main>${body}</main></body></html>`;
}

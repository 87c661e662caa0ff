import { expectAccessible } from "./support/axe.ts";
import { button } from "./support/controls.ts";
import { type Manners, type Publishers, startPublishers } from "./support/publishers.ts";
import { STRICT_POLICY } from "./support/publishing.ts";
import { test as base, expect } from "./support/test.ts";
import { comparison, fileRow } from "./support/updating.ts";
import { drop, stored } from "./support/work.ts";

const DOWNLOAD = "Download the latest figures";

interface Fixtures {
  publishers(manners: Manners): Promise<Publishers>;
  /** Opens "Bring up to date" on a site with these settings, which never asks a real publisher. */
  open(site: { mirrors: Record<string, string>; downloads?: boolean }, headers?: Record<string, string>): Promise<void>;
}

const test = base.extend<Fixtures>({
  publishers: async ({ guard }, use) => {
    const started: Publishers[] = [];
    await use(async (manners) => {
      const publishers = await startPublishers(manners);
      started.push(publishers);
      guard.allowOrigin(publishers.origin);
      // The browser logs each answer that is an error, and each that it withholds.
      guard.allowError(new RegExp(`^console error: .*${publishers.origin}/`, "s"));
      return publishers;
    });
    await Promise.all(started.map((publishers) => publishers.close()));
  },
  open: async ({ page, host }, use) =>
    use(async (site, headers) => {
      const files = { "site.json": JSON.stringify({ models: ["serbia"], ...site }) };
      await page.goto(`${await host({ files, headers })}#view=data`);
      await button(page, "Bring up to date").click();
      await expect(button(page, "Choose files…")).toBeVisible();
    }),
});

test("nothing is asked until the button is pressed; then one thing at a time, and again if busy", async ({
  page,
  publishers,
  open,
}) => {
  const mock = await publishers({ cors: true });
  const policy = `${STRICT_POLICY["content-security-policy"]}; connect-src 'self' ${mock.origin}`;
  await open({ mirrors: mock.mirrors }, { "content-security-policy": policy });
  await expect(page.getByText(`Your browser will ask ${new URL(mock.origin).host} for`)).toBeVisible();
  expect(mock.requests).toEqual([]);

  await button(page, DOWNLOAD).click();
  await expect(page.getByRole("progressbar", { name: /Downloading/ })).toBeVisible();
  await expect(comparison(page)).toBeVisible({ timeout: 40_000 });
  await expect(fileRow(page, "IMF WEO")).toContainText("projected to 2030");
  await expect(page.locator(".missed")).toContainText("Eurostat namq_10_gdp: the service has none of the series");
  await page.getByText(/^Notes/).click();
  await expect(page.getByText(/IMF WEO came without/)).toBeVisible();
  expect(mock.requests.filter(({ path }) => path.includes("WEO"))).toHaveLength(2);
  expect(new Set(mock.requests.map(({ method }) => method))).toEqual(new Set(["GET"]));
  expect(mock.mostAtOnce).toBe(1);
  await expectAccessible(page);
});

test("where the browser is refused, the addresses are listed, and what they give can be dropped", async ({
  page,
  publishers,
  open,
}) => {
  const mock = await publishers({ cors: false });
  await open({ mirrors: mock.mirrors });
  await button(page, DOWNLOAD).click();
  await expect(page.getByText(/Open each address, save its file/)).toBeVisible({ timeout: 70_000 });
  expect(await stored(page)).toBe("");
  const address = (await page.getByRole("link", { name: "IMF WEO" }).getAttribute("href")) ?? "";
  expect(new URL(address).origin).toBe(mock.origin);
  await drop(page, { "saved.csv": await (await fetch(address)).text() });
  await expect(page.getByText("History now runs to 2024 Q4.")).toBeVisible();
  await expect(page.getByRole("link", { name: "Eurostat namq_10_gdp" })).toBeVisible();
});

test("a silent host can be cancelled, or left behind", async ({ page, publishers, open }) => {
  const [silent, imf] = [await publishers({ cors: true, stalls: /./ }), await publishers({ cors: true })];
  await open({ mirrors: { ...silent.mirrors, imf: imf.mirrors.imf } });
  const outlooks = () => imf.requests.filter(({ path }) => path.includes("WEO")).length;
  await button(page, DOWNLOAD).click();
  await expect.poll(outlooks).toBe(2);
  await button(page, "Cancel").click();
  await expect(button(page, DOWNLOAD)).toBeEnabled();
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(await stored(page)).toBe("");
  expect(silent.requests).toHaveLength(1);

  const tables = new Set(imf.requests.map(({ path }) => path)).size;
  await button(page, DOWNLOAD).click();
  await expect(page.getByText(`Downloading: ${tables} of`)).toBeVisible();
  await button(page, "Go on with what came").click();
  await expect(fileRow(page, "IMF WEO")).toBeVisible();
  await expect(page.locator(".missed")).toContainText("Eurostat namq_10_gdp: no answer came");
});

test("a publisher can turn downloads off", async ({ page, publishers, open }) => {
  const mock = await publishers({ cors: true });
  await open({ mirrors: mock.mirrors, downloads: false });
  await expect(button(page, DOWNLOAD)).toHaveCount(0);
  expect(mock.requests).toEqual([]);
});

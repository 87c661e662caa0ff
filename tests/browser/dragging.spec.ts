import type { Locator, Page } from "@playwright/test";
import { chart } from "./support/charts.ts";
import { button, choose } from "./support/controls.ts";
import { hostPage, STRICT_POLICY } from "./support/publishing.ts";
import { expect, test } from "./support/test.ts";
import { toySite } from "./support/toy.ts";

// In the toy model, 10% more demand makes output grow by 7.7% and then 2.0%, and 20% more by 15.3% and 3.8%.

const heading = (page: Page) => page.locator("ecm-forecast-view .heading");
const figures = (page: Page) => page.locator(".annual tbody tr").first().locator("td:not(.past)");

async function boxOf(part: Locator) {
  const box = await part.boundingBox();
  if (!box) throw new Error("it is not shown");
  return box;
}

/** Presses the slider of demand at rest, and gives a way to move it with the button held. */
async function grabDemand(page: Page, scale = 1): Promise<(percent: number) => Promise<void>> {
  const { x, y, width, height } = await boxOf(page.getByRole("slider", { name: "Demand, %" }));
  const move = (percent: number) =>
    page.mouse.move(x + width / 2 + ((width - 20 * scale) * percent) / 40, y + height / 2, { steps: 4 });
  await move(0);
  await page.mouse.down();
  return move;
}

/** By how many pixels the heading's words reach beyond the room that it takes. */
async function overhang(page: Page): Promise<number> {
  return (await boxOf(heading(page).locator(".paragraphs"))).height - (await boxOf(heading(page))).height;
}

/** The toy model on a phone, with a label so long that the sentence of a what-if needs more lines. */
async function openWordy(page: Page, address: string): Promise<number> {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(`${address}#view=forecast`);
  await expect(page.locator(".summary")).toContainText("For 2020");
  return (await boxOf(heading(page))).height;
}

const WORDY = toySite({
  toy: {
    document: {
      variables: [
        { name: "Y", label: "Output of all the country's farms, mines, works and shops", aggregation: "sum" },
        { name: "X", label: "Demand", aggregation: "sum" },
      ],
    },
  },
});

/** Moves the held slider of demand, and gives output's readout as it is painted in that same frame. */
async function readoutInFrameOf(page: Page, percent: number): Promise<string | null> {
  const readout = await chart(page, "Y").locator(".values").elementHandle();
  return page.getByRole("slider", { name: "Demand, %" }).evaluate(
    (slider: HTMLInputElement, { readout, percent }) => {
      // A pointer's move is likewise handled just before a frame's callbacks, with no task between them.
      requestAnimationFrame(() => {
        slider.valueAsNumber = percent;
        slider.dispatchEvent(new Event("input"));
      });
      return new Promise<string | null>((done) => requestAnimationFrame(() => done(readout?.textContent ?? null)));
    },
    { readout, percent },
  );
}

test("a dragged slider's charts are drawn in the frame of its move", async ({ page, host }) => {
  await page.goto(`${await host({ ...toySite(), headers: STRICT_POLICY })}#view=forecast`);
  await expect(figures(page)).toHaveText(["0.0", "0.0"]);
  await grabDemand(page);
  // The first moves go to the worker, while the page's own engine starts.
  await expect(async () => {
    expect(await readoutInFrameOf(page, 10)).toContain("2.04");
    expect(await readoutInFrameOf(page, 20)).toContain("3.8");
  }).toPass({ timeout: 10_000 });
});

test("a drag through scenarios with no solution says so, and recovers", async ({ page, host }) => {
  const equations = [{ text: "Y = 0.5 * Y(-1) + X + 0 * LOG(115 - X)" }];
  await page.goto(`${await host(toySite({ toy: { document: { equations } } }))}#view=forecast`);
  await expect(figures(page)).toHaveText(["0.0", "0.0"]);
  const move = await grabDemand(page);
  await expect(async () => {
    await readoutInFrameOf(page, 5);
    expect(await readoutInFrameOf(page, 10)).toContain("2.04");
  }).toPass({ timeout: 10_000 });
  await move(20);
  await expect(page.getByRole("alert")).toContainText("LOG");
  await move(10);
  await expect(page.locator(".summary")).toContainText("up 7.7%");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a drag goes on in the worker where the page itself may not run WebAssembly", async ({ page, host }) => {
  await page.addInitScript(() => {
    WebAssembly.instantiate = () => {
      document.documentElement.dataset.refused = "yes";
      return Promise.reject(new WebAssembly.CompileError("refused"));
    };
  });
  await page.goto(`${await host(toySite())}#view=forecast`);
  await expect(figures(page)).toHaveText(["0.0", "0.0"]);
  const move = await grabDemand(page);
  await move(10);
  await expect(page.locator("html")).toHaveAttribute("data-refused");
  await move(20);
  await expect(page.locator(".summary")).toContainText("up 15.3%");
});

test("what is off the screen catches up when scrolled to, and when the drag ends", async ({ page, host }) => {
  await page.setViewportSize({ width: 900, height: 240 });
  await page.goto(`${await host({ ...toySite(), headers: STRICT_POLICY })}#view=forecast`);
  const [output, readout] = [chart(page, "Y"), chart(page, "Y").locator(".values")];
  await expect(figures(page)).toHaveText(["0.0", "0.0"]);
  await expect(output).not.toBeInViewport();
  const move = await grabDemand(page);
  await move(10);
  await expect(page.locator(".summary")).toContainText("up 7.7%");
  await expect(figures(page)).toHaveText(["0.0", "0.0"]);
  await output.evaluate((element) => element.scrollIntoView());
  await expect(readout).toContainText("2.04");
  await page.locator(".annual").evaluate((element) => element.scrollIntoView());
  await expect(figures(page)).toHaveText(["7.7", "2.0"]);
  await page.evaluate(() => scrollTo(0, 0));
  await move(20);
  await expect(page.locator(".summary")).toContainText("up 15.3%");
  await page.mouse.up();
  await expect(figures(page)).toHaveText(["15.3", "3.8"]);
  await expect(readout).toContainText("3.8");
});

test("a sentence that gains a line under a slider is neither covered nor cut off", async ({ page, host }) => {
  const before = await openWordy(page, await host({ ...WORDY, headers: STRICT_POLICY }));
  await button(page, "More settings").click();
  await choose(page, "Path of an assumption", "X");
  await button(page, "Fewer settings").click();
  await (await grabDemand(page))(10);
  await expect.poll(async () => (await boxOf(heading(page))).height).toBeGreaterThan(before);
  await expect.poll(() => overhang(page)).toBeCloseTo(0, 1);
});

test("a dragged path stays under the pointer while the sentence above it grows", async ({ page, host }) => {
  const before = await openWordy(page, await host(WORDY));
  await button(page, "More settings").click();
  await choose(page, "Path of an assumption", "X");
  await button(page, "Fewer settings").click();
  await chart(page, "path").locator(".handle").first().hover({ force: true });
  const handle = await boxOf(chart(page, "path").locator(".handle").first());
  await page.mouse.down();
  await page.mouse.move(handle.x, handle.y - 30, { steps: 4 });
  await expect(page.locator(".summary")).toContainText("your changes move");
  expect((await boxOf(heading(page))).height).toBeCloseTo(before, 1);
  await page.mouse.up();
  await expect.poll(async () => (await boxOf(heading(page))).height).toBeGreaterThan(before);
});

test("a drag works in a host page that scales the element and stops pointer events", async ({ page, host }) => {
  const slide = `<div style="transform: scale(0.5); transform-origin: 0 0" onpointerup="event.stopPropagation()">
    <script type="module" src="ecmlab.js"></script><ecm-lab view="forecast"></ecm-lab></div>`;
  await page.goto(await host({ files: { ...toySite().files, "index.html": hostPage(slide) } }));
  await expect(figures(page)).toHaveText(["0.0", "0.0"]);
  await (await grabDemand(page, 0.5))(10);
  await expect(page.locator(".summary")).toContainText("up 7.7%");
  await expect.poll(() => overhang(page)).toBeCloseTo(0, 1);
  await page.mouse.up();
  await expect(button(page, "Undo")).toBeEnabled();
  const plot = chart(page, "Y").locator(".plot");
  const { x, y, width } = await boxOf(plot);
  await page.mouse.move(x + width - 5, y + 20);
  await expect(plot.locator(".crosshair")).toBeAttached();
  await expect(plot).toHaveAttribute("aria-valuenow", (await plot.getAttribute("aria-valuemax")) ?? "");
});

test("a readout keeps its lines' colours when the system forces its own", async ({ page, host }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await page.goto(`${await host({ ...toySite(), headers: STRICT_POLICY })}#view=forecast`);
  await page.getByRole("slider", { name: "Demand, %" }).fill("10");
  await expect(chart(page, "Y").locator(".keyed").first()).toHaveCSS("background-image", /gradient/);
});

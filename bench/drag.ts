import type { LaunchOptions, Page } from "@playwright/test";
import { launchOptions } from "../tests/browser/support/chromium.ts";

/** A frame is drawn as soon as it is ready, so that the wait for the screen's next refresh is not counted as work. */
export function launchedWith(...flags: string[]): { launchOptions: LaunchOptions } {
  const usual = launchOptions();
  return { launchOptions: { ...usual, args: [...(usual.args ?? []), "--disable-frame-rate-limit", ...flags] } };
}

/**
 * Drags the page's first slider to and fro, with moves at least `interval` milliseconds apart. Gives the milliseconds
 * from each move to the frame with its charts.
 */
export async function drag(page: Page, moves: number, interval = 0): Promise<number[]> {
  const grid = await page.locator("ecm-chart-grid .grid").elementHandle();
  return page
    .locator("ecm-slider input")
    .first()
    .evaluate(
      async (slider: HTMLInputElement, { grid, moves, interval }) => {
        const wait = (milliseconds: number) => new Promise((done) => setTimeout(done, milliseconds));
        let onChange = () => {};
        const observer = new MutationObserver(() => onChange());
        for (const { shadowRoot } of grid?.children ?? []) {
          if (shadowRoot) observer.observe(shadowRoot, { subtree: true, attributeFilter: ["d"] });
        }
        const channel = new MessageChannel();
        const painted = () =>
          new Promise((done) => {
            channel.port1.onmessage = done;
            requestAnimationFrame(() => channel.port2.postMessage(null));
          });
        const times: number[] = [];
        slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true, composed: true }));
        for (let move = 0; move < moves; move++) {
          const changed = new Promise<void>((done) => {
            onChange = done;
          });
          const start = performance.now();
          slider.valueAsNumber = Number(slider.max) * (0.2 + 0.1 * Math.abs((move % 14) - 7));
          slider.dispatchEvent(new Event("input"));
          await changed;
          await painted();
          const time = performance.now() - start;
          times.push(time);
          if (time < interval) await wait(interval - time);
        }
        slider.valueAsNumber = Number(slider.max);
        slider.dispatchEvent(new Event("input"));
        window.dispatchEvent(new PointerEvent("pointerup"));
        observer.disconnect();
        channel.port1.close();
        await wait(300);
        return times;
      },
      { grid, moves, interval },
    );
}

import type { Page } from "@playwright/test";

/**
 * Drags the page's first slider to and fro. Each move comes at the start of a frame, as a pointer's does. Gives the
 * milliseconds from each move to the end of the first frame that has its charts.
 */
export async function drag(page: Page, moves: number): Promise<number[]> {
  const grid = await page.locator("ecm-chart-grid .grid").elementHandle();
  return page
    .locator("ecm-slider input")
    .first()
    .evaluate(
      async (slider: HTMLInputElement, { grid, moves }) => {
        let hasChanged = false;
        const observer = new MutationObserver(() => {
          hasChanged = true;
        });
        for (const { shadowRoot } of grid?.children ?? []) {
          if (shadowRoot) observer.observe(shadowRoot, { subtree: true, attributeFilter: ["d"] });
        }
        const channel = new MessageChannel();
        /** Waits for the end of the next frame, and says whether it had new charts. */
        const paints = () =>
          new Promise<boolean>((done) => {
            channel.port1.onmessage = ({ data }) => done(data);
            requestAnimationFrame(() => channel.port2.postMessage(hasChanged));
          });
        const times: number[] = [];
        slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true, composed: true }));
        for (let move = 0; move < moves; move++) {
          let start = 0;
          requestAnimationFrame(() => {
            [start, hasChanged] = [performance.now(), false];
            slider.valueAsNumber = Number(slider.max) * (0.2 + 0.1 * Math.abs((move % 14) - 7));
            slider.dispatchEvent(new Event("input"));
          });
          while (!(await paints()));
          times.push(performance.now() - start);
        }
        slider.valueAsNumber = Number(slider.max);
        slider.dispatchEvent(new Event("input"));
        window.dispatchEvent(new PointerEvent("pointerup"));
        observer.disconnect();
        channel.port1.close();
        await new Promise((done) => setTimeout(done, 300));
        return times;
      },
      { grid, moves },
    );
}

import { startHost } from "./server.ts";
import { expect, test } from "./test.ts";

const inWorker = (code) => `new Worker(URL.createObjectURL(new Blob([${JSON.stringify(code)}])))`;

const faults = {
  "a console error": () => ["console.error('broken')", /console error: broken/],
  "a console error in a worker": () => [inWorker("console.error('broken')"), /console error: broken/],
  "an exception": () => ["throw new Error('broken')", /uncaught exception: broken/],
  "an address outside the sub-path": () => ["fetch('/index.html')", /console error: .*404/],
  "a request to another origin": (other) => [`fetch('${other}', { mode: 'no-cors' })`, /another origin/],
  "a worker's request to another origin": (other) => [
    inWorker(`fetch('${other}', { mode: 'no-cors' })`),
    /another origin/,
  ],
};

for (const [name, fault] of Object.entries(faults)) {
  test(`the guard notices ${name}`, async ({ page, host, guard }) => {
    const other = await startHost({ files: { "index.html": "" } });
    const [script, violation] = fault(other.url);
    await page.goto(await host({ files: { "index.html": `<script>${script}</script>` } }));
    await expect.poll(() => guard.violations()).toEqual([expect.stringMatching(violation)]);
    guard.allowError(violation);
    // A request that is still under way would fail, and be a second violation.
    await page.close();
    await other.close();
  });
}

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

const PROGRAM_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** The browser named by ECMLAB_CHROMIUM, else one on PATH, else the one Playwright downloaded. */
function findChromium(): string | undefined {
  const chosen = process.env.ECMLAB_CHROMIUM;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`ECMLAB_CHROMIUM is set to ${chosen}, which does not exist`);
    return chosen;
  }
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = PROGRAM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/** Options for `chromium.launch`, with the browser's own traffic turned off. */
export function launchOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  };
}

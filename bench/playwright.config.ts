import { defineConfig } from "@playwright/test";
import { launchOptions } from "../tests/browser/support/chromium.ts";

export default defineConfig({
  testMatch: "*.bench.ts",
  outputDir: "../target/bench/playwright",
  reporter: "list",
  workers: 1,
  timeout: 1_800_000,
  use: { launchOptions: launchOptions(), locale: "en-GB", viewport: { width: 1440, height: 900 } },
});

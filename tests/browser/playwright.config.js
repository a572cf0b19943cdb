import { defineConfig } from "@playwright/test";

import { chromiumOptions } from "./machine.js";

export default defineConfig({
  timeout: 180_000,
  expect: { timeout: Number(process.env.PATIENCE_MS ?? 20_000) },
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: "list",
  use: { viewport: { width: 1366, height: 768 }, launchOptions: chromiumOptions() },
});

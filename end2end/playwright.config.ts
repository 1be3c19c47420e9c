import { existsSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "@playwright/test";

const folders = (process.env.PATH ?? "").split(":");
const browsers = ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
const executablePath = [...browsers, "/Applications/Chromium.app/Contents/MacOS/Chromium"].find(existsSync);

export default defineConfig({
  testDir: process.env.BMJ_BROWSER_TESTS ?? "tests",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 300_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { launchOptions: { executablePath } },
  projects: [{ name: "script" }, { name: "no script", use: { javaScriptEnabled: false }, grepInvert: /@script/ }],
});

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "./site";

test("a romanised citation is copied @script", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/records/2/1107?lang=en");
  await page.locator("details:has(.citations) summary").click();
  await page.locator("details .citations").getByRole("button").nth(1).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^Miličiḱ, V\. \(1967\)/);
});

test("a search is downloaded", async ({ page }) => {
  await page.goto("/search?q=Milicik&lang=en");
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "BibTeX" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain("@book{bmj-2-1107,");
});

import { expect } from "@playwright/test";
import { expectResults, test } from "./site";

test("a record shows all its parts and leads on", async ({ page }) => {
  await page.goto("/search?q=2/1107&lang=en");
  await expect(page).toHaveURL("/records/2/1107");
  await expect(page.locator(".printed i")).toHaveText(["Обратен речник на македонскиот јазик", "MJ", "НМ", "СовСлав"]);
  const facts = [
    "Book",
    "Институт за македонски јазик",
    "387",
    "Contemporary standard language / Lexicology",
    "2.05.1968",
  ];
  for (const fact of facts) await expect(page.locator("dl:not(.citations) dd", { hasText: fact })).toBeVisible();
  await page.getByRole("link", { name: "2/1108 →" }).click();
  await page.getByRole("link", { name: "Македонски јазик", exact: true }).click();
  await expectResults(page, ["2/110", "2/112", "2/1108", "2/1107", "3/1229"]);
});

test("persons are listed by role and letter, and their works by role", async ({ page }) => {
  await page.goto("/persons?lang=en");
  await page.getByRole("link", { name: "Authors" }).click();
  await page.getByRole("link", { name: "К", exact: true }).click();
  await expect(page.locator(".index a")).toHaveText(["Китановски, Дано", "Конески, Блаже", "Корвезироски, Миле"]);
  await page.getByRole("link", { name: "Конески, Блаже" }).click();
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["As author 3", "As subject 4"]);
});

test("classes, periodicals, years and volumes have their pages", async ({ page }) => {
  const entries: [string, string, string[]][] = [
    ["Classification", "1.3. Periodicals", ["3/1022", "3/1219"]],
    ["Periodicals", "Studia z Filologii", ["2/1104"]],
    ["Years", "1978", ["3/1402"]],
    ["Volumes", "Volume 3", ["3/110", "3/1022", "3/1031", "3/1219", "3/1228", "3/1229", "3/1402"]],
  ];
  await page.goto("/?lang=en");
  for (const [list, entry, ids] of entries) {
    await page.getByRole("banner").getByRole("link", { name: list }).click();
    await page.getByRole("listitem").getByRole("link", { name: entry }).click();
    await expectResults(page, ids);
  }
});

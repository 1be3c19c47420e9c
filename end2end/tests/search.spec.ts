import { expect } from "@playwright/test";
import { expectResults, test } from "./site";

test("a Latin name finds the Cyrillic records, in Macedonian", async ({ page }) => {
  await page.goto("/?lang=mk");
  await page.getByText("Опции").click();
  await page.getByLabel("Зборови за пребарување").fill("Koneski");
  await page.getByLabel("Каде да се бара").selectOption("Автор");
  await page.getByRole("button", { name: "Барај" }).click();
  await page.getByRole("link", { name: "најнови" }).click();
  await expectResults(page, ["3/1031", "2/1079", "2/110"]);
  await expect(page.locator("mark").first()).toHaveText("Конески");

  await page.getByRole("link", { name: "English" }).click();
  await expect(page.getByRole("heading", { name: "3 results" })).toBeVisible();
  await page.getByText("Options").click();
  await page.getByRole("button", { name: "Reset" }).click();
  await expect(page.getByLabel("Words to search for")).toHaveValue("");
});

test("a review is found under its own year and leads to the work", async ({ page }) => {
  await page.goto("/?lang=en");
  await page.getByText("Options").click();
  await page.getByLabel("Discussions").check();
  await page.getByRole("combobox", { name: "Years" }).selectOption("Between");
  await page.getByLabel("Year", { exact: true }).fill("1960");
  await page.getByLabel("Last year").fill("1967");
  await page.getByLabel("Last year").press("Enter");
  await expectResults(page, ["2/1107"]);
  await page.getByRole("link", { name: "2/1107" }).click();
  await expect(page.locator(".review:target")).toContainText("165–168");
});

test("advanced search joins its rows, and its address holds all of it", async ({ page, context }) => {
  await page.goto("/advanced?lang=en");
  const rows = [
    ["", "Author", "Конески"],
    ["or", "Author", "Vidoeski"],
    ["not", "Publisher", "Култура"],
    ["and", "Word or string in the title", "граматика"],
    ["not", "All fields", "ЛЗб"],
  ];
  for (const [at, [join, field, words]] of rows.entries()) {
    if (join) await page.getByLabel(`How row ${at + 1} joins`).selectOption(join);
    await page.getByLabel(`Field of row ${at + 1}`).selectOption(field);
    await page.getByLabel(`Words of row ${at + 1}`).fill(words);
  }
  await page.getByLabel("Words of row 5").press("Enter");
  await expectResults(page, ["2/110", "3/1229"]);
  const again = await context.newPage();
  await again.goto(page.url());
  await expect(again.getByLabel("Words of row 5")).toHaveValue("ЛЗб");
  await expect(again.getByLabel("Words of row 7")).toBeVisible();
});

test("facets narrow the results, and chips widen them again", async ({ page }) => {
  await page.goto("/search?q=gramatika&field=title&sort=number&lang=en");
  await page.getByRole("link", { name: "Volume 2" }).click();
  await page.getByRole("link", { name: "1953: 2" }).click();
  await expectResults(page, ["2/110", "2/112"]);
  await page.getByRole("link", { name: "Remove the filter “In 1953”" }).click();
  await expectResults(page, ["2/110", "2/112", "2/1079"]);
});

test("pages follow each other", async ({ page }) => {
  await page.goto("/search?limit=8&lang=en");
  await page.getByRole("link", { name: "Next" }).click();
  await page.getByRole("link", { name: "Next" }).click();
  await expectResults(page, ["3/1402"]);
});

test("no hits lead on", async ({ page }) => {
  await page.goto("/search?q=Милчиќ&match=words&lang=en");
  await page.getByRole("link", { name: "Did you mean “Миличиќ”?" }).click();
  await expectResults(page, ["2/1107"]);
});

test("the search box forgives, says how it read, and leads to the strict search", async ({ page }) => {
  await page.goto("/?lang=en");
  await page.getByLabel("Words to search for").fill("Koneksi grammar before 1960");
  await page.getByLabel("Words to search for").press("Enter");
  await expectResults(page, ["2/110"]);
  await expect(page.locator(".reading")).toContainText("“Koneksi” was read as “конески”");
  await expect(page.locator(".found-by")).toHaveText("Found by: граматика");
  await page.getByRole("link", { name: "Remove the filter “Before 1960”" }).click();
  await expect(page.getByLabel("Words to search for")).toHaveValue("Koneksi grammar");
  await expect(page.getByRole("link", { name: "2/1079" })).toBeVisible();
  await page.getByRole("link", { name: "Search strictly" }).click();
  await expectResults(page, []);
});

test("suggestions are usable by keyboard @script", async ({ page }) => {
  await page.goto("/?lang=en");
  await page.getByLabel("Words to search for").pressSequentially("kones");
  await expect(page.getByRole("listbox").getByRole("option").nth(1)).toContainText("Конески, Кирил");
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Конески, Кирил");
});

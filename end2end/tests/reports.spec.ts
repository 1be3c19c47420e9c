import { expect } from "@playwright/test";
import { expectAccessible } from "./access";
import { press, save, test, upload } from "./editor";

test("a reader's reports reach the editors, and one step opens the record or fills the form", async ({
  page,
  browser,
  baseURL,
  javaScriptEnabled,
}) => {
  const reader = await browser.newPage({ baseURL, javaScriptEnabled });
  await reader.goto("/records/2/1107");
  await reader.getByRole("link", { name: "Report a mistake" }).click();
  await reader.getByLabel("What is wrong").fill("It has <b>378</b> pages.");
  await save(reader, "Send to the editors");
  await reader.getByRole("link", { name: "Suggest a missing work" }).click();
  await reader.getByLabel("reference").fill("Ridov, A. (1990). Names of reeds. Lake Studies, 4(2), 45–60.");
  await save(reader, "Send to the editors");

  await page.reload();
  await page.getByRole("link", { name: "messages that are waiting: 2" }).click();
  if (javaScriptEnabled) await expectAccessible(page);
  await page.getByRole("link", { name: "Open the record" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Record 2/1107");
  await expect(page.getByText("It has <b>378</b> pages.")).toBeVisible();
  await press(page, "It is dealt with");
  await page.getByRole("link", { name: "Fill in a new record" }).click();
  await expect(page.getByLabel("Title", { exact: true })).toHaveValue("Names of reeds");
  await save(page);
  await page.goto("/admin/reports");
  await expect(page.getByText("There is nothing here yet.")).toBeVisible();
});

test("a record leads to its full text, to other catalogues and to like names", async ({ page }) => {
  const entry =
    "@book{a, author={Koneski, Blaže}, title={Reeds}, year={1990}, isbn={978-0-306-40615-7}, url={https://example.org/reeds.pdf}}";
  await upload(page, "reeds.bib", Buffer.from(entry));
  await save(page, "Confirm and store");
  await page.goto("/search");
  await page.getByRole("link", { name: "Available online" }).click();
  await page.getByRole("link", { name: "Reeds" }).click();
  for (const [name, url] of [
    ["Read the full text", /^https:\/\/example.org\/reeds.pdf$/],
    ["COBISS.MK", /cobiss.*q=9780306406157$/],
    ["WorldCat", /worldcat.*q=bn%3A9780306406157$/],
    ["Google Scholar", /scholar.*q=Koneski\+%22Reeds%22$/],
  ] as const)
    await expect(page.getByRole("link", { name })).toHaveAttribute("href", url);
  await page.getByRole("link", { name: "Blaže Koneski" }).click();
  await expect(page.locator(".profile").getByRole("link", { name: "Конески, Блаже" })).toBeVisible();
});

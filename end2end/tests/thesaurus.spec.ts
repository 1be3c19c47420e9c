import { expectAccessible } from "./access";
import { press, save, test } from "./editor";
import { expectResults } from "./site";

test("an editor finds a concept, gives it another term, and the search knows it", async ({
  page,
  javaScriptEnabled,
}) => {
  await page.getByRole("link", { name: "Lists" }).click();
  await page.getByRole("link", { name: "Thesaurus" }).click();
  await page.getByLabel("Term in any language").fill("recnik");
  await press(page, "Search");
  if (javaScriptEnabled) await expectAccessible(page);
  await page.getByRole("link", { name: "dictionary", exact: true }).click();
  await page.getByLabel("English").fill("dictionary; wordhoard");
  await save(page);
  if (javaScriptEnabled) await expectAccessible(page);
  await page.goto("/search?q=wordhoard+Turkish");
  await expectResults(page, ["2/1110"]);
});

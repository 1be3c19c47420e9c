import { expect } from "@playwright/test";
import { expectAccessible } from "./access";
import { press, save, test, upload } from "./editor";

const TABLE = `Автор,Наслов на трудот,Каде,Година
"Трајанов, Ило",За членот во ридот,Ридски говор,1967`;

test("the preview shows how each column was understood, and the editor changes it", async ({ page }, { project }) => {
  await upload(page, "list.csv", Buffer.from(TABLE));
  await expect(page.getByLabel("Наслов на трудот")).toHaveValue("title");
  await expect(page.getByLabel("Каде")).toHaveValue("extra");
  await expect(page.getByLabel("Каде")).toHaveAccessibleDescription("Ридски говор");
  if (project.name === "script") await expectAccessible(page);

  await page.getByLabel("Каде").selectOption("Source");
  await press(page, "Read again");
  await expect(page.getByLabel("Каде")).toHaveValue("source");
  await save(page, "Confirm and store");
  await page.goto("/records/4/1");
  await expect(page.locator(".facts").getByRole("link", { name: "Ридски говор" })).toBeVisible();
});

import { expect } from "@playwright/test";
import { expectFound, press, save, test } from "./editor";

/** Invented works. */
const PERSONAL_LIST = `Ридскиот говор. Скопје: Култура, 1999.
Книгата е за говорот на три села, кои се во ридот.
За членот. Македонски јазик 52, 2001, 45–47.
За глаголите. Литературен збор 50, 2003, 5–9.`;

test("pasted references get an author, and a paragraph another role", async ({ page }) => {
  await page.goto("/admin/uploads");
  await page.getByLabel("References", { exact: true }).fill(PERSONAL_LIST);
  await press(page, "Read them");
  await expect(page.getByText("Records in the file: 3.")).toBeVisible();
  await page.getByLabel("Author of a personal list").fill("Ана Ридова");
  await press(page, "Read again");
  await page.getByRole("link", { name: "What paragraphs were taken for" }).click();
  const paragraph = page.getByRole("listitem").filter({ hasText: "Книгата е за говорот" });
  await expect(paragraph.locator("[aria-current]")).toHaveText("Its annotation");
  await paragraph.getByRole("link", { name: "Not part of a record" }).click();
  await save(page, "Confirm and store");
  await expectFound(page, "q=Ридова&field=author", ["4/1", "4/2", "4/3"]);
  await expectFound(page, "q=села+ридот", []);

  await page.goto("/admin/volumes/4");
  await press(page, "Show what would change");
  await expect(page.getByText("There is nothing to change.")).toBeVisible();
});

test("pasted references go into the volume that is typed above them", async ({ page }) => {
  await page.goto("/admin/uploads");
  await page.getByLabel("Volume", { exact: true }).fill("7");
  await page.getByLabel("References", { exact: true }).fill(PERSONAL_LIST);
  await press(page, "Read them");
  await expect(page.getByText("Volume 7. Records in the file: 3.")).toBeVisible();
});

test("the queue puts the least sure first, and the form marks the doubtful field", async ({ page }) => {
  await page.goto("/admin/uploads");
  await page
    .getByLabel("References", { exact: true })
    .fill("Зоран Бисер, Стари зборови, Ридски видици, Дол, Рид 1967.\nРидова, Ана. Ридскиот говор. Скопје: Култура.");
  await press(page, "Read them");
  await save(page, "Confirm and store");
  await page.goto("/admin/queue");
  const queued = page.getByRole("link", { name: /^4\/\d$/ });
  await expect(queued).toHaveText(["4/1", "4/2"]);
  await page.getByRole("link", { name: "The least sure first" }).click();
  await expect(queued).toHaveText(["4/2", "4/1"]);
  await queued.first().click();
  await expect(page.locator(".doubtful")).toContainText("Year");
  await save(page, "Accept as it is");
  await expect(page.locator(".doubtful").first()).toContainText("% sure");
});

import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./access";
import { confirm, press, save, test } from "./editor";

/** Invented references, in no order, as an author would send them. */
const LIST = `Ќосев, Ана: Речник на воденичарството. – Битола : Нова трска, 1988. – 120с.
Friedman, Victor A.: The aorist of the reed. – МЈ 38, 1987, 1–9.
Фридман, Виктор: Акцентот на трските. – МЈ 37, 1986, 5–6.
Ѓорчев, Петар: Топонимите на Трскино. – Битола : „Нова Трска“, 1988. – 80с.
Ѓорчев, Петар: Речник на трските. – Битола : Нова трска, 1988. – 90с.`;

async function openVolume(page: Page): Promise<void> {
  await page.goto("/admin/volumes/4");
}

test("a volume is made from its first list to its publication", async ({ page, browser, baseURL }, { project }) => {
  const look = async () => project.name === "script" && (await expectAccessible(page));
  const reader = await browser.newPage({ baseURL });
  await page.getByRole("link", { name: "Volumes" }).click();
  await page.getByLabel("Years covered").fill("1986–2006");
  await page.getByLabel("Copy the classes of").selectOption("3");
  await save(page, "Start the volume");

  await page.getByRole("link", { name: "Upload a list" }).click();
  await page.getByLabel("References").fill(LIST);
  await press(page, "Read them");
  await expect(page.getByText("Volume 4 is a draft")).toBeVisible();
  await save(page, "Confirm and store");
  expect((await reader.goto("/records/4/1"))?.status()).toBe(404);

  await openVolume(page);
  await expect(page.locator(".to-do .count")).toHaveText(["0", "5", "0", "1", "0"]);
  await look();
  await page.getByRole("link", { name: "Spellings of one value" }).click();
  await look();
  await press(page, "Merge all groups on this page");
  await confirm(page, 1);

  await page.goto("/admin?volume=4&q=речник");
  await page.getByLabel("Add a class").check();
  await page.getByLabel("Class to add").selectOption("4/2.5");
  await look();
  await press(page, "Preview for all 2");
  await confirm(page, 2);
  await page.getByLabel("Tick 4/5").check();
  await page.getByLabel("Set a field").check();
  await page.getByLabel("Field to set").selectOption("place");
  await page.getByLabel("New value").fill("Охрид");
  await press(page, "Preview for the ticked");
  await confirm(page, 1);

  await openVolume(page);
  await page.getByRole("link", { name: "Classify" }).click();
  await look();
  for (const [title, name] of [
    ["aorist", "/ Grammar"],
    ["Акцентот", "Phonology"],
    ["Топонимите", "Toponomastics"],
  ]) {
    await expect(page.locator(".entries")).toContainText(title);
    const first = page.locator(".suggested button").first();
    await expect(first).toContainText(name);
    await page.waitForLoadState();
    await (project.name === "script" ? page.keyboard.press("1") : first.click());
  }
  await expect(page.getByText("Every record of this volume has a class.")).toBeVisible();

  await openVolume(page);
  await page.getByRole("link", { name: "Names that are not yet joined" }).click();
  await look();
  await press(page, "Accept all on this page");
  await confirm(page, 2);

  await openVolume(page);
  await expect(page.locator(".to-do .count")).toHaveText(["0", "0", "0", "0", "0"]);
  await press(page, "Sort and renumber");
  await confirm(page, 4);
  await expect(page.getByText("The numbers run by year, class and author.")).toBeVisible();
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download for the printer" }).click();
  expect(readFileSync(await (await download).path()).includes("word/header")).toBe(true);
  await press(page, "Publish the volume");
  await confirm(page, 5);

  await reader.goto("/volumes/4");
  const titles = [
    /4\/1.*Акцентот/,
    /4\/2.*aorist/,
    /4\/3.*Речник на трските.*Охрид/,
    /4\/4.*воденичарството/,
    /4\/5.*Нова трска/,
  ];
  await expect(reader.locator(".entries > li")).toHaveText(titles);
});

test("fields suggest as one types, in either script @script", async ({ page }) => {
  await page.goto("/admin/records/2/1107");
  await page.getByLabel("Place", { exact: true }).fill("sko");
  await page.getByRole("option", { name: /^Скопје/ }).click();
  await expect(page.getByLabel("Place", { exact: true })).toHaveValue("Скопје");
  await page.getByLabel("Type to find a class").first().fill("topon");
  await page.getByRole("listbox").getByRole("option", { name: "Toponomastics" }).click();
  await expect(page.getByLabel("Main class")).toHaveValue("5.2");
});

for (const language of ["mk", "en"]) {
  test(`the menu is one line in ${language}, and the form is short`, async ({ page }) => {
    await page.goto(`/admin/records/2/1107?lang=${language}`);
    expect((await page.locator(".masthead nav").boundingBox())?.height).toBeLessThan(50);
    expect((await page.locator("body").boundingBox())?.height).toBeLessThan(2100);
  });
}

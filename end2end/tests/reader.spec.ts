import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectAccessible } from "./access";
import { expectResults, test } from "./site";

test("on a phone the first hit is high up, its title is the link, and Refine opens in place", async ({
  page,
  javaScriptEnabled,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const language of ["mk", "en"]) {
    await page.goto(`/search?q=Koneksi+grammar&lang=${language}`);
    expect((await page.locator(".entries li").first().boundingBox())?.y).toBeLessThan(844 / 3);
  }
  await expect(page.getByLabel("Where to search")).toBeHidden();
  await expect(page.getByRole("link", { name: "Volume 3" })).toBeHidden();
  await page.getByText("Refine").click();
  await expect(page.getByRole("link", { name: "newest" })).toBeInViewport();
  await page.getByRole("link", { name: "Volume 3" }).click();
  await page.getByRole("link", { name: "Граматика на македонскиот литературен јазик: дел 1 и 2" }).click();
  await expect(page).toHaveURL("/records/3/1031");
  if (javaScriptEnabled) await expectAccessible(page);
});

test("records are marked across searches, passed on and downloaded", async ({ page, browser, javaScriptEnabled }) => {
  for (const [at, words] of ["Миличиќ", "Стаматоски Делото"].entries()) {
    await page.goto(`/search?q=${words}&match=words`);
    await page.getByRole("button", { name: "Mark" }).first().click();
    await expect(page.getByRole("button", { name: "Mark", pressed: true })).toBeVisible();
    await expect(page.getByRole("link", { name: `Marked ${at + 1}` })).toBeVisible();
  }
  await page.getByRole("link", { name: "Marked" }).click();
  await expectResults(page, ["2/1107", "3/1402"]);
  if (javaScriptEnabled) await expectAccessible(page);

  const colleague = await browser.newPage();
  await colleague.goto(await page.getByLabel("copy its address").inputValue());
  await expectResults(colleague, ["2/1107", "3/1402"]);
  await colleague.getByRole("link", { name: "APA" }).click();
  await expect(colleague.locator(".references p")).toHaveText([/^Миличиќ, В\. \(1967\)/, /^Стаматоски, Т\. \(1978\)/]);
  for (const [name, content] of [
    ["RIS", /Миличиќ.*Стаматоски/s],
    ["Download these references", /word\/document/],
  ] as const) {
    const download = colleague.waitForEvent("download");
    await colleague.getByRole("link", { name }).click();
    expect(readFileSync(await (await download).path(), "utf8")).toMatch(content);
  }
  await page.getByRole("button", { name: "Take all marks off" }).click();
  await expect(page.getByText("Nothing is marked")).toBeVisible();
});

test("the switch to Latin letters is remembered, and the lists follow its alphabet", async ({
  page,
  javaScriptEnabled,
}) => {
  await page.goto("/records/2/1107");
  await page.getByRole("link", { name: "Latin letters" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Obraten rečnik na makedonskiot jazik");
  await expect(page.getByRole("link", { name: "Contemporary standard language" })).toBeVisible();
  if (javaScriptEnabled) await expectAccessible(page);
  for (const path of [
    "/search?q=recnik",
    "/classes",
    "/periodicals/МЈ",
    "/persons/Конески, Блаже",
    "/statistics",
    "/persons",
  ]) {
    await page.goto(path);
    expect(await page.locator("main").innerText(), path).not.toMatch(/\p{Script=Cyrillic}/u);
  }
  await page.getByRole("link", { name: "C", exact: true }).click();
  await expect(page.locator(".index a")).toHaveText(["Cejtlin, R.", "Cukeski, Aleksandar"]);
  await page.getByRole("link", { name: "Original script" }).click();
  await page.goto("/records/2/1107");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Обратен речник на македонскиот јазик");
});

test("the lists of persons and periodicals are filtered across scripts", async ({ page }) => {
  for (const [path, typed, names] of [
    ["/persons", "kones", ["Конески, Блаже", "Конески, Кирил"]],
    ["/periodicals", "liter zb", ["Литературен збор"]],
  ] as const) {
    await page.goto(path);
    await page.getByRole("searchbox").fill(typed);
    await page.keyboard.press("Enter");
    await expect(page.locator(".index a")).toHaveText([...names]);
  }
  await page.locator(".index a").click();
  await expect(page.locator("main h2").first()).toHaveText("Vol. 18 (1971)");
  await expect(page.locator("main h3").first()).toHaveText("No. 1");
});

test("a person's chart and profile lead to the searches behind them", async ({ page }) => {
  await page.goto("/persons/Конески, Блаже");
  await expect(page.locator(".histogram .scale span")).toHaveText(["4", "2", "0"]);
  await page.getByRole("link", { name: "1953: 1" }).click();
  await expectResults(page, ["2/110"]);
  await page.goBack();
  await page.getByRole("link", { name: "Македонски јазик", exact: true }).click();
  await expectResults(page, ["2/110", "3/1229"]);
  await page.goto("/persons/Руси, Љутви");
  await page.locator(".profile").getByRole("link", { name: "Корвезироски, Миле" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Корвезироски, Миле");
});

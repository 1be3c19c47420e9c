import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectAccessible } from "./access";
import { confirm, expectFound, press, save, test, upload, VOLUME_4 } from "./editor";
import { project } from "./site";

test("2/1107, its reviews and a role are edited, and a wrong edit is restored", async ({ page }) => {
  await page.goto("/records/2/1107");
  await page.getByRole("link", { name: "Edit", exact: true }).first().click();
  await save(page);
  await expect(page.getByRole("status")).toHaveText("Nothing has changed.");

  await page.getByLabel("Title", { exact: true }).fill("Инверзен речник");
  await page.getByRole("group", { name: "Person 3" }).getByLabel("Role").selectOption("translator");
  await page.getByText("A new review").click();
  await page.locator("#review-rows summary").nth(2).click();
  await page.getByRole("group", { name: "Review 4" }).getByLabel("Reviewers").fill("Петров, Петар");
  await page.getByRole("group", { name: "Review 4" }).getByLabel("Periodical").fill("ЛЗб");
  await page.getByRole("group", { name: "Review 4" }).getByLabel("Year or day").fill("1969");
  await page.getByRole("group", { name: "Review 3" }).getByRole("button", { name: "Remove" }).click();
  await expect(page.locator("#preview")).toContainText(
    "Инверзен речник / ред.: Кирил Конески ; прев.: Александар Цукески",
  );
  await save(page);
  await expectFound(page, "q=inverzen+Petrov&years=in&year=1969", ["2/1107"]);
  await expectFound(page, "q=Цукески&field=editor", ["3/1219"]);
  await expectFound(page, "q=Цейтлин", []);

  await page.goto("/admin/records/2/1107");
  await page.getByRole("main").getByRole("link", { name: "History" }).click();
  await expect(page.getByRole("row", { name: "Title" }).first().getByRole("cell")).toHaveText([/Обратен/, /Инверзен/]);
  await save(page, "Restore this version");
  await expectFound(page, "q=обратен+Цейтлин", ["2/1107"]);
});

test("a class is renamed past the warning", async ({ page }) => {
  await page.goto("/admin/classes");
  await page.getByRole("link", { name: "2.5. Лексикологија" }).first().click();
  await page.getByLabel("Name").fill("Зборовен фонд");
  await press(page, "Save");
  await confirm(page, 7);
  await expectFound(page, "q=fond&field=class&kind=articles", ["2/1104", "2/1108"]);
});

test("a .docx is uploaded and undone", async ({ page }) => {
  await upload(page, "bmj-3.docx", readFileSync(`${project}/samples/bmj-3.docx`));
  await expect(page.getByText("New: 0. Changed: 0. Unchanged: 7.")).toBeVisible();
  await page.getByText("Read the file differently").click();
  await page.getByLabel("Volume").fill("5");
  await press(page, "Read again");
  await expect(page.getByRole("link", { name: "Likely duplicates 7" })).toBeVisible();
  await save(page, "Confirm and store");
  const undo = await page.getByRole("link", { name: "See the change or undo it" }).getAttribute("href");
  await expectFound(page, "q=Стаматоски&field=author", ["3/1402", "5/1402"]);

  await page.goto(undo ?? "");
  await press(page, "Undo all of this");
  await confirm(page, 7);
  await expectFound(page, "q=Стаматоски&field=author", ["3/1402"]);
});

test("the queue is worked through, and Карчицка and Корчицка are joined and split", async ({ page }) => {
  await upload(page, "4.txt", VOLUME_4);
  await save(page, "Confirm and store");
  await page.getByRole("link", { name: "3 records are waiting" }).click();
  await page.getByRole("link", { name: "4/4" }).click();
  await page.getByLabel("Place", { exact: true }).fill("Охрид");
  await save(page, "Save and go to the next");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Record 4/5");
  await save(page, "Accept as it is");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Record 4/6");

  await page.goto("/admin/suggestions");
  await save(page, "They are two persons");
  await expect(page.locator(".ruled > li")).toHaveText([/One letter apart/]);
  await save(page, "Join as Корчицка, Ана");
  await expectFound(page, "q=Карчицка&field=author", ["4/1", "4/2", "4/3", "4/4"]);
  await expect(page.locator(".entries li").first()).toContainText("Карчицка, Ана: Прв");
  await page.goto("/persons?letter=К");
  await expect(page.getByRole("link", { name: "чицка" })).toHaveText(["Корчицка, Ана"]);

  await page.goto("/admin/persons/Корчицка, Ана");
  await save(page, "Split off");
  await expectFound(page, "q=Корчицка&field=author", ["4/3", "4/4"]);
});

test("the second of two editors sees both versions", async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto("/admin/records/2/110");
  await other.getByLabel("Title", { exact: true }).fill("Туѓ наслов");
  await other.getByText("More fields").click();
  await other.getByLabel("Series").fill("Туѓа едиција");
  await save(other);
  await page.getByLabel("Title", { exact: true }).fill("Мој наслов");
  await press(page, "Save");
  await expect(page.getByRole("row", { name: "Title" }).getByRole("cell")).toHaveText(["Туѓ наслов", "Мој наслов"]);
  await save(page);
  await expectFound(page, "q=мој+наслов+туѓа+едиција", ["2/110"]);
});

test("a pasted line fills the form, which previews while one types @script", async ({ page }) => {
  await page.getByRole("link", { name: "New record" }).click();
  await page.getByLabel("The record's line").fill("Петров, Петар: Членот. – MJ 4, 1953, 1-2. <2.4.>");
  await press(page, "Fill in the form");
  await page.getByRole("group", { name: "Person 2" }).getByLabel("Name").pressSequentially("vido");
  await page.getByRole("option", { name: "Видоески, Божидар" }).click();
  await expect(page.locator("#preview")).toHaveText("Петров, Петар; Видоески, Божидар: Членот. – МЈ 4, 1953, 1–2.");
  await save(page);
  await expectFound(page, "q=clenot&class=3/2.4", ["3/1403"]);
});

test("the editors' pages are accessible @script", async ({ page }) => {
  await upload(page, "4.txt", VOLUME_4);
  await expectAccessible(page);
  await save(page, "Confirm and store");
  await expectAccessible(page);
  const paths =
    "|new|records/2/1107|queue|classes|periodicals|periodicals/МЈ|persons|persons/Конески, Блаже|suggestions";
  const more =
    "suggestions/records|uploads|history|history/4|history/of?subject=record&key=2/110|accounts|site|password|login";
  for (const path of `${paths}|${more}|classes/2/2.5`.split("|")) {
    await page.goto(`/admin/${path}`);
    await expectAccessible(page);
  }
  await page.getByLabel("Name").fill("");
  for (const button of ["Save", "Delete"]) {
    await press(page, button);
    await expect(page.getByRole("alert")).toBeVisible();
    await expectAccessible(page);
  }
});

test("a form comes back after the login has ended", async ({ page, context }) => {
  await page.goto("/admin/records/2/110");
  await page.getByLabel("Title", { exact: true }).fill("Долго пишувано");
  await context.clearCookies({ name: "bmj_login" });
  await press(page, "Save");
  await page.getByLabel("Name").fill("ana");
  await page.getByLabel("Password").fill("correct horse battery");
  await press(page, "Sign in");
  await expect(page.getByLabel("Title", { exact: true })).toHaveValue("Долго пишувано");
  await save(page);
  await expectFound(page, "q=пишувано+Конески", ["2/110"]);
});

test("leaving a changed form asks first @script", async ({ page }) => {
  const asked: string[] = [];
  page.on("dialog", (dialog) => {
    asked.push(dialog.type());
    return dialog.dismiss();
  });
  await page.goto("/admin/records/2/110");
  await page.getByLabel("Pages").first().pressSequentially("0");
  await press(page, "One more person");
  await page.getByLabel("Pages").first().click();
  await page.getByRole("link", { name: "Upload" }).click({ noWaitAfter: true });
  await expect.poll(() => asked).toEqual(["beforeunload"]);
  await save(page);
  await page.getByRole("link", { name: "Upload" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Upload");
  expect(asked).toHaveLength(1);
});

test("the preview of a renumbered edition is short, and settles all conflicts at once", async ({ page }, {
  project,
}) => {
  const line = (title: number) => `Ридов, Ана: Речник ${title}. – Скопје : Трска, 1960. – ${title}с.`;
  const volume = (lines: string[]) =>
    `Библиографија 4 (1986–1990)\n${lines.map((it, at) => `${at + 1} ${it}`).join("\n")}`;
  const lines = Array.from({ length: 400 }, (_, at) => line(at + 1));
  await upload(page, "4.txt", Buffer.from(volume(lines)));
  await save(page, "Confirm and store");
  await page.goto("/admin/records/4/7");
  await page.getByLabel("Publisher").fill("Наш издавач");
  await save(page);

  await upload(page, "4.txt", Buffer.from(volume([line(999), ...lines]).replaceAll("Трска", "Извор")));
  await expect(page.getByText("The file is renumbered")).toBeVisible();
  expect((await page.locator("body").boundingBox())?.height).toBeLessThan(2000);
  if (project.name === "script") await expectAccessible(page);
  await page.getByLabel("All from the file").check();
  await save(page, "Confirm and store");
  await expectFound(page, "q=наш+издавач", []);
});

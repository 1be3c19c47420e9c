import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./access";
import { confirm, press, save, test, upload } from "./editor";

/** Starts volume 4 with the classes of volume 3, and gives it invented records that have no class. */
async function startVolume(page: Page, records: number): Promise<void> {
  await page.goto("/admin/volumes");
  await page.getByLabel("Copy the classes of").selectOption("3");
  await save(page, "Start the volume");
  const line = (_: unknown, at: number) => `${at + 1} Трскин, Ана: Речник на трските ${at + 1}. – МЈ 37, 1986, 1–2.`;
  await upload(page, "4.txt", Buffer.from(["Библиографија 4", ...Array.from({ length: records }, line)].join("\n")));
  await save(page, "Confirm and store");
}

test("ticks are kept from page to page", async ({ page }, { project }) => {
  await startVolume(page, 25);
  await page.goto("/admin?volume=4");
  await page.getByLabel("Tick 4/2", { exact: true }).check();
  await press(page, "Next →");
  await expect(page.getByText("Ticked on other pages: 1.")).toBeVisible();
  if (project.name === "script") await expectAccessible(page);
  await page.getByLabel("Tick 4/24").check();
  await press(page, "1");
  await expect(page.getByLabel("Tick 4/2", { exact: true })).toBeChecked();
  await page.getByLabel("Add a keyword").check();
  await page.getByLabel("Keyword to add").fill("трска");
  await page.getByLabel("Keyword to add").press("Enter");
  await confirm(page, 2);
});

test("another class is typed without reaching for the mouse", async ({ page }, { project }) => {
  await startVolume(page, 4);
  await page.goto("/admin/volumes/4/classify");
  const box = page.getByLabel("Type to find a class");
  const expectTurn = async (id: string) => {
    await expect(page.locator(".entries .number")).toHaveText(id);
    await expect(project.name === "script" ? page.locator("#classifying") : box).toBeFocused();
  };
  for (const [id, typed] of [
    ["4/1", "1.1"],
    ["4/2", "topon"],
    ["4/3", "2.5"],
  ]) {
    await expectTurn(id);
    if (id === "4/3" && project.name === "script") await page.keyboard.press("Tab");
    await page.keyboard.type(typed);
    await expect(box).toHaveValue(typed);
    await page.keyboard.press("Enter");
  }
  await expectTurn("4/4");
  for (const [id, code] of [
    ["4/1", "1.1"],
    ["4/2", "5.2"],
    ["4/3", "2.5"],
  ]) {
    await page.goto(`/admin/records/${id}`);
    await expect(page.getByLabel("Main class")).toHaveValue(code);
  }
});

test("a class's number and Enter choose it in a record's form @script", async ({ page }) => {
  await page.goto("/admin/records/2/1107");
  await page.getByLabel("Type to find a class").first().fill("5.2");
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Main class")).toHaveValue("5.2");
});

test("an organisation that is picked from the suggestions stays one @script", async ({ page }) => {
  const [name, sort] = [page.locator("#person-1"), page.locator("#name_sort-1")];
  await page.goto("/admin/new");
  await page.getByLabel("Title", { exact: true }).fill("Трски");
  await name.fill("Друштво за трски");
  await sort.selectOption("body");
  await save(page);
  await page.goto("/admin/new");
  for (const [typed, offered, value] of [
    ["drustvo za trs", /^Друштво за трски/, "body"],
    ["koneski", /^Конески, Блаже/, "person"],
  ] as const) {
    await name.fill(typed);
    await page.getByRole("option", { name: offered }).click();
    await expect(sort).toHaveValue(value);
  }
});

test("a person who is named with two dots has a page", async ({ page }) => {
  await page.goto("/admin/new");
  await page.getByLabel("Title", { exact: true }).fill("Трски");
  await page.locator("#person-1").fill("..");
  await save(page);
  await page.goto(new URL(page.url()).pathname.replace("/admin", ""));
  await page.getByRole("link", { name: "..", exact: true }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("..");
});

test("one can sign in over HTTP after HTTPS @script", async ({ page: _, playwright, launchOptions, site }) => {
  // The site gets a host name, because Chromium treats a loopback address as secure.
  const args = ["--host-resolver-rules=MAP bmj.test 127.0.0.1", "--no-proxy-server"];
  const browser = await playwright.chromium.launch({ ...launchOptions, args });
  const page = await browser.newPage();
  const fields = { name: "ana", password: "correct horse battery" };
  const [url, headers] = [new URL("/admin/login?lang=mk", site.url), { "x-forwarded-proto": "https" }];
  const form = await fetch(url, { headers });
  const pairs = (answer: Response) => answer.headers.getSetCookie().map((line) => line.split(";")[0]);
  const csrf = (await form.text()).match(/name="csrf" value="(\w+)"/)?.[1] ?? "";
  const signedIn = await fetch(url, {
    method: "POST",
    redirect: "manual",
    headers: { ...headers, cookie: pairs(form).join("; ") },
    body: new URLSearchParams({ ...fields, csrf }),
  });
  expect(signedIn.status).toBe(303);
  const cookies = pairs(signedIn).map((pair) => pair.split("="));
  await page
    .context()
    .addCookies(cookies.map(([name, value]) => ({ name, value, domain: "bmj.test", path: "/", secure: true })));

  await page.goto(`http://bmj.test:${url.port}/admin/login?lang=en`);
  await page.getByLabel("Name").fill(fields.name);
  await page.getByLabel("Password").fill(fields.password);
  await press(page, "Sign in");
  await expect(page.getByRole("heading", { name: "Find a record" })).toBeVisible();
  await browser.close();
});

import { expectAccessible } from "./access";
import { test } from "./site";

const PAGES = [
  "/",
  "/advanced",
  "/search?q=recnik&volume=2&limit=2",
  "/search?q=Elimov",
  "/search?q=Koneksi+grammar+before+1960",
  "/search?q=recnikk+xyz",
  "/records/2/1107",
  "/classes",
  "/classes/2/2",
  "/persons",
  "/persons/Конески, Блаже",
  "/periodicals",
  "/periodicals/МЈ",
  "/report",
  "/report?record=2/1107",
  "/list?records=2/110,3/1402&style=apa",
  "/years",
  "/volumes/2",
  "/statistics",
  "/help",
  "/about",
  "/nothing",
];

test("the public pages are accessible @script", async ({ page }) => {
  for (const path of PAGES) {
    await page.goto(path);
    await expectAccessible(page);
  }
});

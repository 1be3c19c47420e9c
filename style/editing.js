// The editors' area works without this script. It adds the live preview, and shows times in the editor's own zone.

import { afterPause } from "./site.js";

const preview = document.getElementById("preview");
const form = preview?.closest("form");
if (preview && form) {
  const refresh = afterPause(async (signal) => {
    const body = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
    body.set("do", "line");
    const response = await fetch(form.action, { method: "POST", body, signal, redirect: "error" });
    // The server has escaped the text, as on any page.
    if (response.ok) preview.innerHTML = await response.text();
  });
  form.addEventListener("input", refresh);
  form.addEventListener("change", refresh);
  form.querySelector("[value=preview]")?.remove();
}

for (const time of document.querySelectorAll("time")) {
  const language = document.documentElement.lang === "mk" ? ["mk", "de"] : "en-GB";
  time.textContent = new Date(time.dateTime).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });
}

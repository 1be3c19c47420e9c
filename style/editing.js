// The editors' area works without this script. It adds the live preview, a search box for classes,
// keyboard shortcuts, a warning before a changed form is left, and times in the editor's own time
// zone.

import { afterPause, suggestIn } from "./site.js";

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

document.querySelectorAll("select").forEach((select, number) => {
  const { finder, volume, suggestions } = select.dataset;
  if (!finder) return;
  const input = Object.assign(document.createElement("input"), { placeholder: finder, ariaLabel: finder });
  Object.assign(input.dataset, { fills: "class", volume, suggestions });
  const box = Object.assign(document.createElement("span"), { className: "words finder" });
  box.append(input);
  select.before(box);
  suggestIn(input, `class-${number}`);
  input.addEventListener("chosen", () => {
    // The menu's values are either full class ids such as `2/4.1`, or codes such as `4.1`.
    const wanted = [input.value, input.value.split("/")[1]];
    select.value = [...select.options].find((option) => wanted.includes(option.value))?.value ?? select.value;
    input.value = "";
    if (select.closest("#classifying")) select.form?.requestSubmit();
  });
  input.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
});

addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof Element && event.target.matches("input, select, textarea");
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  for (const control of document.querySelectorAll("[accesskey]"))
    if (control instanceof HTMLElement && control.accessKey === event.key) control.click();
});

/** @param {HTMLFormElement} form */
const contents = (form) => JSON.stringify([...new FormData(form)].filter(([name]) => name !== "csrf"));
// Password and file forms get no warning: a password manager fills the former by itself, and a file
// is quickly chosen again.
const watched = [...document.forms]
  .filter(
    (form) => form.method === "post" && form.id !== "ticks" && !form.querySelector("[type=password], [type=file]"),
  )
  .map((form) => ({ form, drawn: form.querySelector("[name=unsaved]") ? "" : contents(form) }));
/** @type {EventTarget | null} */
let sent = null;
addEventListener("submit", (event) => {
  sent = event.target;
});
addEventListener("beforeunload", (event) => {
  if (watched.some(({ form, drawn }) => form !== sent && contents(form) !== drawn)) event.preventDefault();
  sent = null;
});

for (const time of document.querySelectorAll("time")) {
  const language = document.documentElement.lang === "mk" ? ["mk", "de"] : "en-GB";
  time.textContent = new Date(time.dateTime).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });
}

// After a column's meaning is changed, saving is disabled until the file has been read again.
for (const select of document.querySelectorAll("select[name^=column-]")) {
  select.addEventListener("change", () => document.querySelector("button[value=save]")?.setAttribute("disabled", ""));
}

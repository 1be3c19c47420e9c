// The editors' area works without this script. It adds the live preview, a search box for classes,
// keyboard shortcuts, a warning before a changed form is left, and times in the editor's own time
// zone.

import { afterPause, suggestIn } from "./site.js";

const SHORTCUT_PAUSE_MS = 600;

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
  // The menu's values are either full class ids such as `2/4.1`, or codes such as `4.1`.
  const choose = (/** @type {(value: string) => boolean} */ isWanted) => {
    const [option, ...others] = [...select.options].filter(({ value }) => value && isWanted(value));
    if (!option || others.length > 0) return;
    select.value = option.value;
    input.value = "";
    input.dispatchEvent(new Event("input", { bubbles: true }));
  };
  input.addEventListener("chosen", () => choose((value) => [input.value, input.value.split("/")[1]].includes(value)));
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    const code = input.value.trim().replace(/\.$/, "");
    choose((value) => [value, value.split("/")[1]].includes(code));
  });
});

for (const input of document.querySelectorAll("input[name=person]")) {
  const sort = input.closest(".row")?.querySelector("[name=name_sort]");
  input.addEventListener("chosen", (event) => {
    if (sort instanceof HTMLSelectElement && event instanceof CustomEvent)
      sort.value = event.detail.is_organisation ? "body" : "person";
  });
}

const classifying = document.getElementById("classifying");
const typedClass = classifying?.querySelector("input");
if (classifying && typedClass) {
  // The box gives up the focus, so that the digits work as shortcuts. It stays one Tab press away.
  classifying.tabIndex = -1;
  if (!typedClass.value) classifying.focus({ preventScroll: true });
  typedClass.addEventListener("chosen", () => typedClass.form?.requestSubmit());
  /** @type {{control: HTMLElement, timer: number} | undefined} */
  let waiting;
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element && event.target.matches("input, select, textarea");
    if (isTyping || event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
    if (!/^[\p{L}\p{N}.]$/u.test(event.key)) return;
    const control = [...document.querySelectorAll("[accesskey]")].find(
      (control) => control.getAttribute("accesskey") === event.key,
    );
    if (control instanceof HTMLElement && !waiting) {
      // A digit is a shortcut only if nothing follows it, because it can also start a class's number.
      const press = () => {
        waiting = undefined;
        control.click();
      };
      waiting = { control, timer: window.setTimeout(press, SHORTCUT_PAUSE_MS) };
      return;
    }
    clearTimeout(waiting?.timer);
    typedClass.value = waiting?.control.accessKey ?? "";
    waiting = undefined;
    typedClass.focus();
  });
}

/** @param {HTMLFormElement} form */
const contents = (form) => JSON.stringify([...new FormData(form)].filter(([name]) => name !== "csrf"));
// Password and file forms get no warning: a password manager fills the former by itself, and a file
// is quickly chosen again. Nor do ticks, or a class that is half typed.
const watched = [...document.forms]
  .filter((form) => form.method === "post" && form.id !== "ticks")
  .filter((form) => !form.querySelector("[type=password], [type=file], #classifying"))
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

// Every page works without this script. It adds suggestions while typing and buttons that copy citations, and
// marks records without leaving the page.

/** @typedef {{label: string, detail: string, address?: string, value?: string, is_organisation?: boolean}} Suggestion */

const TYPING_PAUSE_MS = 120;

/**
 * Runs `work` once typing pauses, and cancels the previous run's request.
 * @param {(signal: AbortSignal) => Promise<void>} work
 * @returns {() => void}
 */
export function afterPause(work) {
  let timer = 0;
  let running = new AbortController();
  return () => {
    clearTimeout(timer);
    running.abort();
    running = new AbortController();
    // A failed request is ignored, because the page works without its answer.
    timer = window.setTimeout(() => work(running.signal).catch(() => {}), TYPING_PAUSE_MS);
  };
}

/**
 * Turns the input into a combobox that fetches suggestions as the user types.
 * @param {HTMLInputElement} input
 * @param {number | string} number Makes the id of the input's list unique on the page.
 */
export function suggestIn(input, number) {
  const list = Object.assign(document.createElement("ul"), {
    id: `suggestions-${number}`,
    className: "suggestions",
    role: "listbox",
    hidden: true,
  });
  list.ariaLabel = input.dataset.suggestions ?? "";
  input.after(list);
  input.removeAttribute("list");
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  input.setAttribute("aria-controls", list.id);
  /** @type {Suggestion[]} */
  let offered = [];
  let active = -1;

  /** @param {number} at */
  const activate = (at) => {
    active = at;
    for (const option of list.children) option.ariaSelected = String(option === list.children[at]);
    if (at < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", `${list.id}-${at}`);
  };
  /** @param {Suggestion} suggestion */
  const choose = (suggestion) => {
    if (suggestion.address && input.form?.querySelectorAll("[name=q]").length === 1)
      return location.assign(suggestion.address);
    input.value = suggestion.value ?? suggestion.label;
    input.dispatchEvent(new CustomEvent("chosen", { detail: suggestion }));
    input.dispatchEvent(new Event("change", { bubbles: true }));
    show([]);
  };
  /** @param {Suggestion[]} suggestions */
  const show = (suggestions) => {
    offered = suggestions;
    list.replaceChildren(
      ...suggestions.map((suggestion, at) => {
        const option = Object.assign(document.createElement("li"), {
          id: `${list.id}-${at}`,
          role: "option",
          textContent: suggestion.label,
        });
        option.append(
          Object.assign(document.createElement("span"), { className: "count", textContent: suggestion.detail }),
        );
        option.addEventListener("mousedown", (event) => event.preventDefault());
        option.addEventListener("click", () => choose(suggestion));
        return option;
      }),
    );
    list.hidden = suggestions.length === 0;
    input.ariaExpanded = String(!list.hidden);
    activate(-1);
  };

  input.addEventListener(
    "input",
    afterPause(async (signal) => {
      const choices = [...(input.closest(".row")?.querySelectorAll("select") ?? [])];
      const field = input.dataset.fills ?? choices.find((select) => select.name === "field")?.value ?? "any";
      const query = new URLSearchParams({ q: input.value, field, volume: input.dataset.volume ?? "" });
      const completions = document.querySelector("[data-completions]")?.getAttribute("data-completions");
      const response = await fetch(`${input.dataset.fills ? completions : "/suggestions"}?${query}`, { signal });
      const suggestions = response.ok ? await response.json() : [];
      if (document.activeElement === input) show(suggestions);
    }),
  );
  input.addEventListener("blur", () => show([]));
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: offered.length }[event.key];
    if (list.hidden) return;
    if (step) activate(((active + 1 + step) % (offered.length + 1)) - 1);
    else if (event.key === "Enter" && active >= 0) choose(offered[active]);
    else if (event.key === "Escape") show([]);
    else return;
    event.preventDefault();
  });
}

document.querySelectorAll("input").forEach((input, number) => {
  if (input.dataset.suggestions) suggestIn(input, number);
});

/**
 * Adds a button that copies the citation. It copies a selection, which keeps the italics and works without HTTPS.
 * @param {Element} citation
 * @param {DOMStringMap} labels
 */
function offerCopy(citation, labels) {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: labels.copy });
  button.addEventListener("click", () => {
    getSelection()?.selectAllChildren(citation);
    if (document.execCommand("copy")) button.textContent = labels.copied ?? "";
  });
  button.addEventListener("blur", () => {
    button.textContent = labels.copy ?? "";
  });
  citation.after(button);
}

for (const list of document.querySelectorAll("dl")) {
  for (const citation of list.querySelectorAll(".citation")) offerCopy(citation, list.dataset);
}

const marks = document.forms.namedItem("marks");
let marking = Promise.resolve();
marks?.addEventListener("submit", (event) => {
  const button = event.submitter;
  // After a failed request the form is submitted normally, so that the server's error page is
  // shown.
  if (!(button instanceof HTMLButtonElement) || button.dataset.hasFailed) return;
  event.preventDefault();
  // The requests are sent one at a time, because each response replaces the cookie.
  marking = marking.then(async () => {
    const request = { method: "POST", body: new URLSearchParams({ [button.name]: button.value }) };
    const response = await fetch("/marked", { ...request, headers: { accept: "application/json" } }).catch(() => null);
    if (!response?.ok) {
      button.dataset.hasFailed = "yes";
      return marks.requestSubmit(button);
    }
    const [isMarked, count] = [button.name === "add", await response.json()];
    for (const same of document.querySelectorAll(`.mark[value="${button.value}"]`))
      Object.assign(same, { name: isMarked ? "remove" : "add", ariaPressed: String(isMarked) });
    document.getElementById("marked")?.toggleAttribute("hidden", count === 0);
    document.querySelector("#marked .count")?.replaceChildren(String(count));
  });
});

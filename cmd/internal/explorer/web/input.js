// The formula's input: its symbol buttons, and the echo under it.

import { ask, Problem, sentence } from "./api.js";
import { button, byID, h } from "./dom.js";
import { logics } from "./logics.js";
import { current, go, logic, selections } from "./state.js";

const input = byID("formula", HTMLInputElement);
const picker = byID("logic", HTMLSelectElement);
const premises = byID("premises", HTMLInputElement);
const assume = byID("assume", HTMLButtonElement);
const echo = byID("echo", HTMLElement);

/** Each symbol, with what can be typed for it, and its name. */
const symbols = [
  { symbol: "□", typed: "[]", name: "box" },
  { symbol: "◇", typed: "<>", name: "diamond" },
  { symbol: "¬", typed: "~", name: "not" },
  { symbol: " ∧ ", typed: "&", name: "and" },
  { symbol: " ∨ ", typed: "|", name: "or" },
  { symbol: " → ", typed: "->", name: "implies" },
  { symbol: " ↔ ", typed: "<->", name: "if and only if" },
  { symbol: "⊥", typed: "false", name: "false" },
  { symbol: "⊤", typed: "true", name: "true" },
  { symbol: "⊡", typed: "[+]", name: "dotted box" },
];

let reading = new AbortController();
let timer = 0;
let shownQuestion = "";
let readAsEquation = false;
let lastTypedIn = input;

/** @returns {boolean} whether the view takes p = F, as only the Arithmetic tab does */
function readsEquations() {
  return current().view === "arithmetic";
}

/** Shows how the text is understood, or marks the place where it is not. */
async function read() {
  clearTimeout(timer);
  reading.abort();
  const { signal } = (reading = new AbortController());
  const text = input.value;
  const body = { formula: text, global: premises.value, logic: picker.value, equation: readsEquations() };
  try {
    /** @type {{echo: string, premises?: string, notes: string[]}} */
    const answer = text.trim() && picker.value ? await ask({ view: "parse", body }, signal) : { echo: "", notes: [] };
    signal.throwIfAborted();
    input.removeAttribute("aria-invalid");
    echo.replaceChildren(answer.echo ? h("span", {}, "Read as ", h("span", { class: "math" }, answer.echo)) : "Atoms are p, q, r and so on. LaTeX works too.",
      answer.premises ? h("span", { class: "math" }, answer.premises) : "",
      ...answer.notes.map((note) => h("span", { class: "note", role: "note" }, sentence(note))));
  } catch (error) {
    if (signal.aborted) return;
    input.setAttribute("aria-invalid", "true");
    const at = error instanceof Problem ? error.at : undefined;
    echo.replaceChildren(at === undefined ? "" : marked(text, at), h("span", { class: "false" }, sentence(error)));
  }
}

/**
 * @param {string} text
 * @param {number} at
 * @returns {HTMLElement}
 */
function marked(text, at) {
  const [slip = "\u00a0"] = text.slice(at);
  return h("code", {}, text.slice(Math.max(0, at - 40), at), h("mark", {}, slip), text.slice(at + slip.length, at + 40));
}

/**
 * Puts the state's question in the input, if it is another than before.
 * @param {import("./state.js").State} state
 */
export function showQuestion(state) {
  const question = `${logic(state)} ${state.f ?? ""} ${state.global ?? ""}`;
  if (question !== shownQuestion) {
    shownQuestion = question;
    input.value = state.f ?? "";
    premises.value = state.global ?? "";
    showPremises(Boolean(state.global));
    picker.value = logic(state);
    void read();
  } else if (readAsEquation !== readsEquations()) {
    void read();
  }
  readAsEquation = readsEquations();
  markStale();
}

/** @param {boolean} shown */
function showPremises(shown) {
  byID("premises-row", HTMLElement).hidden = !shown;
  assume.setAttribute("aria-expanded", String(shown));
}

/** Opens the line for global premises, or closes it and asks again with none. */
function togglePremises() {
  const opens = assume.getAttribute("aria-expanded") === "false";
  showPremises(opens);
  if (opens) {
    premises.focus();
    return;
  }
  premises.value = "";
  if (current().global) submit();
  else edited();
}

/**
 * @param {HTMLInputElement} field
 * @param {string | undefined} asked
 * @returns {boolean}
 */
function differs(field, asked) {
  // An input drops the line breaks that a link may have.
  return field.value.trim() !== (asked ?? "").replace(/[\r\n]/g, "").trim();
}

/** @returns {boolean} whether the inputs hold another question than the one that the view is about */
export function isUnasked() {
  return differs(input, current().f) || differs(premises, current().global);
}

function edited() {
  markStale();
  clearTimeout(timer);
  timer = setTimeout(read, 250);
}

function markStale() {
  document.body.classList.toggle("stale", isUnasked() && Boolean(current().f));
}

/**
 * Asks about what is typed.
 * @param {import("./state.js").State} [changes]
 */
export function submit(changes) {
  const chosen = picker.value || current().logic; // no option is chosen while a link names an unknown logic
  go({ ...selections, f: input.value, global: premises.value.trim(), logic: chosen === "GL" ? "" : chosen, ...changes });
}

/** @param {Event} event */
function check(event) {
  event.preventDefault();
  submit();
  if (input.value.trim()) return;
  clearTimeout(timer);
  reading.abort();
  echo.replaceChildren(h("span", { class: "note", role: "alert" }, "Type a formula first, such as []p -> p."));
  input.focus();
}

/** @param {(typeof symbols)[number]} key */
function symbolButton({ symbol, typed, name }) {
  const insert = () => {
    const field = lastTypedIn.checkVisibility() ? lastTypedIn : input;
    field.setRangeText(symbol, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.focus();
    field.dispatchEvent(new Event("input"));
  };
  const key = button(name, symbol.trim(), insert, { "aria-label": name, title: `${name}: type ${typed}` });
  key.append(h("kbd", {}, typed));
  return key;
}

/** Makes the form work. */
export function connect() {
  picker.append(...[...logics].map(([name, frames]) => h("option", { value: name }, `${name}: ${frames}`)));
  picker.addEventListener("change", () => submit());
  byID("ask", HTMLFormElement).addEventListener("submit", check);
  for (const field of [input, premises]) {
    field.addEventListener("input", edited);
    field.addEventListener("focus", () => (lastTypedIn = field));
  }
  assume.addEventListener("click", togglePremises);
  byID("symbols", HTMLElement).append(...symbols.map(symbolButton));
}

// A formula as an answer.

import { ask, sentence } from "../../api.js";
import { button, h } from "../../dom.js";

/** @type {import("./desk.js").Widget} */
export function formulaWidget(task) {
  return h("div", { class: "pane fill" }, h("div", { class: "offer" }, formulaField(task, "sought", "Your formula")));
}

/**
 * A box for a formula, with its symbols, and how it is read.
 * @param {import("./desk.js").Task} task
 * @param {string} key
 * @param {string} label
 * @returns {HTMLElement}
 */
export function formulaField({ answer, change, check, signal }, key, label) {
  const input = h("input", { class: "math", "data-key": key, "aria-label": label,
    placeholder: "Type a formula", autocomplete: "off", autocapitalize: "off", spellcheck: "false", maxlength: 2000 });
  const echo = h("p", { class: "math muted", "aria-live": "polite" });
  const read = async () => {
    const text = input.value;
    /** @type {(reply: {echo: string, notes: string[]}) => string} */
    const inWords = (reply) => [`Read as ${reply.echo}`, ...reply.notes.map(sentence)].join(" · ");
    let said = "Type [] for □, <> for ◇, ~ for ¬, & for ∧, | for ∨ and -> for →.";
    if (text.trim() !== "") said = await ask({ view: "parse", body: { formula: text, logic: "K" } }, signal).then(inWords, sentence);
    if (text === input.value) echo.textContent = said;
  };
  let timer = 0;
  input.addEventListener("input", () => {
    change({ offers: "formula", formula: input.value });
    clearTimeout(timer);
    timer = setTimeout(read, 250);
  });
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault(); // a right answer moves the focus, and this key is not to press Next too
    check();
  });
  const symbols = Object.entries({ box: "□", diamond: "◇", not: "¬", and: " ∧ ", or: " ∨ ", implies: " → ", false: "⊥", true: "⊤" });
  const keys = symbols.map(([name, symbol]) => button(`symbol-${name}`, symbol.trim(), () => {
    input.setRangeText(symbol, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
    input.focus();
    input.dispatchEvent(new Event("input"));
  }, { "aria-label": name }));
  input.value = answer().formula ?? "";
  void read();
  return h("div", {}, h("div", { class: "row math" }, input, keys), echo);
}

// Craig's interpolant of an implication, and the uniform interpolants of any formula.

import { ask, sentence } from "../api.js";
import { h, panel, toggle } from "../dom.js";
import { show } from "../figure.js";
import { room, stage } from "../stage.js";
import { go, question } from "../state.js";
import { glossed, term } from "../words.js";
import { classics, proved } from "./provability.js";
import { readingNotes } from "./typed.js";

/**
 * @typedef {object} Answer
 * @property {{name: string, forgotten: boolean}[]} atoms
 * @property {string[]} [notes]
 * @property {string} [problem]
 * @property {string} [interpolant]
 * @property {string} [claim]
 * @property {string} [evidence]
 * @property {import("./provability.js").Theorem[]} [theorems]
 * @property {string} [caveat]
 * @property {string} [refuted]
 * @property {import("../figure.js").Figure} [figure]
 */

const examples = [
  { name: "Through a diamond", f: "□(p → q) ∧ ◇p → ◇(q ∨ r)", gloss: "only q is shared" },
  { name: "By Löb's axiom", f: "□(□p → p) ∧ □(p → q) → □(q ∨ r)", gloss: "in K there is none" },
  { name: "Forget p in GL", f: "□(p ↔ ¬□p) ∧ □p", gloss: "if Gödel's sentence is provable", more: { forget: "p" } },
  { name: "Forget p in K", f: "□(q → p) ∧ □(p → r) ∧ ◇p", gloss: "what is left of it", more: { forget: "p", logic: "K" } },
  { name: "What makes it hold?", f: "□p → p", gloss: "whatever p may say", more: { forget: "p", weakest: "1" } },
  { name: "When is all decided?", f: "□p ∨ □¬p", gloss: "whatever p may say", more: { forget: "p", weakest: "1" } },
];

/** @type {import("../main.js").View} */
export async function interpolantView(state, signal) {
  if (!state.f?.trim()) return stage({ pane: [h("h2", {}, "Interpolants"), primer()], side: [classics("Examples", examples)] });
  const weakest = Boolean(state.weakest);
  const request = { view: "interpolant", body: { ...question(state), forget: state.forget ?? "", weakest, room: room(1.5) } };
  /** @type {Answer} */
  const a = await ask(request, signal);
  const side = [readingNotes(a.notes), choices(a.atoms, weakest), classics("Examples", examples)];
  if (a.figure) return stage({ pane: [h("h2", { role: "status" }, glossed(a.refuted ?? "")), show(a.figure, request, "The countermodel")], side });
  const title = state.forget ? ["The ", term("uniform interpolant")] : ["Craig's ", term("interpolant")];
  return stage({ pane: [h("div", { class: "fill arithmetic" }, h("h2", {}, title), found(a), primer())], side });
}

/** @returns {HTMLElement} */
function primer() {
  return h("p", { class: "muted primer" }, "Type a theorem A → B for its ", term("interpolant"), ": what A tells B, in the atoms that they share. ",
    "Or type any formula and forget some of its atoms, for its ", term("uniform interpolant"), ". Both work in GL and in K.");
}

/**
 * @param {Answer} a
 * @returns {import("../dom.js").Child[]}
 */
function found({ problem, interpolant, claim, evidence = "", theorems = [], caveat }) {
  if (problem) return [h("p", { class: "notice", role: "status" }, sentence(problem))];
  return [
    h("p", { class: "solution", role: "status" }, h("span", { class: "display math" }, interpolant), " ", h("span", { class: "math" }, claim)),
    h("p", {}, glossed(evidence)),
    ...theorems.map((theorem, i) => proved(theorem, `theorem-${i}`)),
    h("p", { class: "muted" }, caveat),
  ];
}

/**
 * @param {Answer["atoms"]} atoms
 * @param {boolean} weakest
 * @returns {import("../dom.js").Child}
 */
function choices(atoms, weakest) {
  /** @param {string} flipped */
  const flip = (flipped) => {
    const toForget = atoms.filter(({ name, forgotten }) => (name === flipped ? !forgotten : forgotten));
    go({ forget: toForget.map(({ name }) => name).join(",") });
  };
  return atoms.length > 0 && panel("Forget atoms of the whole formula",
    h("p", { class: "row math", role: "group", "aria-label": "The atoms to forget" },
      atoms.map(({ name, forgotten }) => toggle(`forget-${name}`, name, forgotten, () => flip(name)))),
    atoms.some(({ forgotten }) => forgotten) && h("p", { class: "row" },
      toggle("strongest", "Strongest consequence", !weakest, () => go({ weakest: "" })),
      toggle("weakest", "Weakest that implies it", weakest, () => go({ weakest: "1" }))));
}

// What the tabs on arithmetic, interpolants and agents have in common.

import { sentence } from "../api.js";
import { button, h, panel } from "../dom.js";
import { go, link, selections } from "../state.js";

/** @typedef {{statement: string, formula?: string}} Theorem */

/**
 * A theorem that has been checked, with a link to its proof.
 * @param {Theorem} theorem
 * @param {string} key
 * @returns {HTMLElement}
 */
export function proved({ statement, formula }, key) {
  const proof = formula
    ? h("a", { href: link({ ...selections, view: "ask", f: formula, global: "" }), "data-key": key }, "See the proof")
    : h("span", { class: "muted" }, "It is too long for the other tabs.");
  return h("p", { class: "theorem" }, h("span", { class: "math equivalence" }, statement), " ", proof);
}

/**
 * @param {string | undefined} refusal
 * @returns {HTMLElement[]}
 */
export function onlyInGL(refusal) {
  const change = button("to-gl", "Switch to GL", () => go({ ...selections, logic: "" }), { class: "primary" });
  return [h("p", { class: "notice", role: "status" }, sentence(refusal)), h("p", {}, change)];
}

/**
 * @param {string} title
 * @param {{name: string, f: string, gloss: string, more?: import("../state.js").State}[]} examples
 * @returns {HTMLElement}
 */
export function classics(title, examples) {
  return panel(title, h("div", { class: "classics" }, examples.map(({ name, f, gloss, more }) =>
    h("a", { href: link({ ...selections, f, logic: "", weakest: "", ...more }), "data-key": name },
      h("span", {}, name), h("span", { class: "math" }, f), h("span", { class: "muted" }, gloss)))));
}

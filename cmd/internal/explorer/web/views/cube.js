import { ask } from "../api.js";
import { h, panel } from "../dom.js";
import { activate, part, show } from "../figure.js";
import { stage } from "../stage.js";
import { go, link, question, selections } from "../state.js";
import { glossed } from "../words.js";

/**
 * @typedef {object} Answer
 * @property {string} echo
 * @property {string} [premises]
 * @property {string} summary
 * @property {{logic: string, verdict: "valid" | "invalid" | "unknown", countermodel?: string}[]} logics
 * @property {import("../figure.js").Figure} figure
 */

/**
 * @param {string} logic
 * @returns {import("../state.js").State}
 */
function answerIn(logic) {
  return { ...selections, view: "", logic: logic === "GL" ? "" : logic };
}

/**
 * @param {Answer["logics"][number]} row
 * @returns {HTMLElement}
 */
function finding({ verdict, countermodel }) {
  if (verdict === "valid") return h("span", { class: "true" }, "✓ a theorem");
  if (verdict === "invalid") return h("span", { class: "false" }, `✗ fails on ${countermodel}`);
  return h("span", { class: "muted" }, "unknown");
}

/** @type {import("../main.js").View} */
export async function cubeView(state, signal) {
  const request = { view: "cube", body: question(state) };
  /** @type {Answer} */
  const a = await ask(request, signal);
  const smallest = 0.6; // the list beside it says the same in full size
  const figure = show(a.figure, request, "The modal cube", smallest);
  for (const { logic } of a.logics) activate(part(figure, `logic-${logic}`), () => go(answerIn(logic)));
  return stage({
    pane: [h("h2", { role: "status" }, a.summary), figure],
    side: [panel("Open the answer in one logic",
      h("p", { class: "math" }, a.echo),
      a.premises && h("p", { class: "math" }, glossed(a.premises)),
      h("ul", { class: "links" }, a.logics.map((row) =>
        h("li", {}, h("a", { href: link(answerIn(row.logic)), "data-key": `logic-${row.logic}` }, row.logic), finding(row)))))],
  });
}

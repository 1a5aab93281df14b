// What a formula says about Peano arithmetic, and the fixed point of an equation.

import { ask, sentence } from "../api.js";
import { h, panel, toggle } from "../dom.js";
import { stage } from "../stage.js";
import { go, link, question, selections } from "../state.js";
import { glossed, term } from "../words.js";
import { classics, onlyInGL, proved } from "./provability.js";

/**
 * @typedef {object} Reading
 * @property {string} formula
 * @property {string} [typed]
 * @property {string} [problem]
 * @property {string} [says]
 * @property {boolean} provable
 * @property {boolean} alwaysTrue
 * @property {string[]} [standing]
 * @property {string} [normalForm]
 * @property {string} [heights]
 * @property {{heights: string, holds: boolean, run?: boolean}[]} [rungs]
 */

/**
 * @typedef {object} FixedPoint
 * @property {string} variable
 * @property {string[]} variables
 * @property {string} equation
 * @property {boolean} asked
 * @property {{before: string, variable: string, after: string, why: string}} [unguarded]
 * @property {string} [problem]
 * @property {Reading} [solution]
 * @property {string} [claim]
 * @property {string} [evidence]
 * @property {string} [equivalence]
 * @property {string} [theorem]
 */

/** @typedef {import("../dom.js").Child} Child */

/**
 * @typedef {object} System
 * @property {string[]} equations
 * @property {string} [problem]
 * @property {{variable: string, formula: string, typed?: string}[]} [solutions]
 * @property {string} [claim]
 * @property {string} [evidence]
 * @property {import("./provability.js").Theorem} [theorem]
 */

const sentences = [
  { name: "Gödel's sentence", f: "p ↔ ¬□p", gloss: "I am not provable" },
  { name: "Henkin's sentence", f: "p ↔ □p", gloss: "I am provable" },
  { name: "Löb's sentence", f: "p ↔ (□p → q)", gloss: "if I am provable, then q" },
  { name: "Jeroslow's sentence", f: "p ↔ □¬p", gloss: "I am refutable" },
  { name: "Consistency", f: "¬□⊥", gloss: "PA proves no contradiction" },
  { name: "Second incompleteness", f: "¬□⊥ → ¬□¬□⊥", gloss: "consistency is unprovable" },
  { name: "Reflection", f: "□p → p", gloss: "what is provable is true" },
  { name: "The liar", f: "p ↔ ¬p", gloss: "I am false" },
  { name: "Two Henkin sentences", f: "a ↔ □b, b ↔ □a", gloss: "the other is provable" },
  { name: "A quarrel", f: "a ↔ □b, b ↔ ¬□a", gloss: "yours is provable; yours is not" },
];

/** @type {import("../main.js").View} */
export async function arithmeticView(state, signal) {
  if (!state.f?.trim()) return stage({ pane: [h("h2", {}, "GL is the logic of provability"), primer()], side: [examples()] });
  /** @type {{refusal?: string, reading?: Reading, fixedPoint?: FixedPoint, system?: System, notes?: string[]}} */
  const a = await ask({ view: "arithmetic", body: { ...question(state), variable: state.variable ?? "" } }, signal);
  const notes = a.notes?.map((note) => h("p", { class: "notice" }, `Note: ${note}.`));
  if (a.system) return stage({ pane: [h("div", { class: "fill arithmetic" }, notes, together(a.system))], side: [examples()] });
  if (!a.reading) return stage({ pane: [onlyInGL(a.refusal), primer()], side: [examples()] });
  const { reading, fixedPoint } = a;
  /** @type {(shown: Child[], beside: Child[]) => HTMLElement} */
  const laidOut = (shown, beside) =>
    stage({ pane: [h("div", { class: "fill arithmetic" }, notes, shown)], side: [h("div", { class: "stack arithmetic" }, beside)] });
  if (fixedPoint?.asked) {
    const equation = panel("The equation itself, in arithmetic", ...read(reading));
    return laidOut(solved(fixedPoint, true), [examples(), equation]);
  }
  const meaning = [h("h2", {}, "In arithmetic"), display(reading.formula), ...read(reading), primer()];
  const solution = fixedPoint && h("section", { class: "panel" }, solved(fixedPoint, false));
  return laidOut(meaning, [solution, examples()]);
}

/** @returns {HTMLElement} */
function primer() {
  return h("p", { class: "muted primer" }, "Read □A as “A is ", term("provable"), " in ", term("PA"), "”, and each ", term("atom"),
    " as any sentence of arithmetic; each choice of sentences gives an instance. ",
    "Type an equation, such as p = ¬□p, to find the sentence that says so of itself: its ", term("fixed point"),
    ". Several equations, parted by commas, are solved together.");
}

/** @returns {HTMLElement} */
function examples() {
  return classics("Classic sentences", sentences);
}

/**
 * @param {System} system
 * @returns {Child[]}
 */
function together({ equations, problem, solutions = [], claim, evidence = "", theorem }) {
  const head = [h("h2", {}, "The system of ", term("fixed point"), " equations"), h("p", { class: "math" }, equations.join(", "))];
  if (!theorem) return [...head, h("p", { class: "notice", role: "alert" }, sentence(problem))];
  const rows = solutions.map(({ variable, formula, typed }) => h("p", { class: "solution" },
    h("span", { class: "display math" }, `${variable} ↔ ${formula}`), " ",
    typed && h("a", { href: link({ ...selections, f: typed }), "data-key": `solution-${variable}` }, "Read it in arithmetic")));
  return [...head, ...rows, h("p", {}, claim, " ", glossed(evidence)), proved(theorem, "equivalence")];
}

/**
 * @param {...Child} formula
 * @returns {HTMLElement}
 */
function display(...formula) {
  return h("p", { class: "display math" }, ...formula);
}

/**
 * @param {Reading} reading
 * @returns {Child[]}
 */
function read({ problem, says, provable, alwaysTrue, standing = [], normalForm, heights, rungs }) {
  if (problem) return [h("p", { class: "notice" }, "Unknown. " + sentence(problem))];
  /**
   * @param {boolean} holds
   * @param {string} yes
   * @param {string} no
   * @returns {HTMLElement}
   */
  const badge = (holds, yes, no) => h("span", { class: holds ? "badge yes" : "badge no" }, holds ? `✓ ${yes}` : `✗ ${no}`);
  return [
    h("p", { class: "says" }, says),
    h("p", { class: "row" }, rungs
      ? [badge(alwaysTrue, "true", "false"), badge(provable, "provable in PA", "not provable in PA")]
      : [badge(alwaysTrue, "always true", "not always true"), badge(provable, "always provable in PA", "not always provable in PA")]),
    h("p", {}, glossed(standing.join(" "))),
    rungs && h("p", {}, "It is ", term("letterless"), ", so its truth at a world depends only on the world's ", term("height"), ". ",
      `${heights} ${normalForm}`),
    rungs && ladder(rungs),
  ];
}

/**
 * A chain of worlds, from a dead end up, with those marked where the formula holds.
 * @param {NonNullable<Reading["rungs"]>} rungs
 * @returns {HTMLElement}
 */
function ladder(rungs) {
  return h("div", { class: "ladder" },
    h("ol", { "aria-label": "Heights" }, rungs.map(({ heights, holds, run }) =>
      h("li", { class: `${holds ? "holds" : "fails"}${run ? " run" : ""}` },
        h("span", { class: "rung", role: "img", "aria-label": String(holds) }, holds ? "✓" : "✗"), h("span", {}, heights)))),
    h("p", { class: "small" }, "A chain of worlds by height. Each sees all to its left, and 0 is a ", term("dead end"), "."));
}

/**
 * @param {FixedPoint} point
 * @param {boolean} inFull with the reading of the solution
 * @returns {Child[]}
 */
function solved({ variable, variables, equation, unguarded, problem, solution, claim, evidence, equivalence, theorem }, inFull) {
  const choice = variables.length > 1 && h("p", { class: "row", role: "group", "aria-label": "The atom to solve for" }, "Solve for",
    variables.map((atom) => toggle(`variable-${atom}`, atom, atom === variable, () => go({ variable: atom }))));
  const head = [h("h2", {}, "The ", term("fixed point"), " equation ", h("span", { class: "math" }, equation)), choice];
  if (unguarded) {
    return [...head, display(unguarded.before, h("mark", {}, unguarded.variable), unguarded.after), h("p", {}, unguarded.why),
      h("p", { class: "muted" }, "The theorem of de Jongh and Sambin needs the atom to be ", term("modalised"),
        ": a sentence can speak of its own provability, but not of its own truth.")];
  }
  if (!solution) return [...head, h("p", { class: "notice" }, "Unknown. " + sentence(problem))];
  const more = solution.typed && h("a", { href: link({ ...selections, f: solution.typed }), "data-key": "solution" }, "Read it in arithmetic");
  return [...head,
    h("p", { class: "solution" }, h("span", { class: "display math" }, solution.formula), " ", claim, " ", !inFull && more),
    h("p", {}, glossed(evidence ?? "")),
    proved({ statement: equivalence ?? "", formula: theorem }, "equivalence"),
    ...(inFull ? [h("h2", {}, "The fixed point, in arithmetic"), ...read(solution)] : [])];
}

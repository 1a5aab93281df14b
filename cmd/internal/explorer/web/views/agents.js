// Modal agents in the prisoner's dilemma: their tournament, and the reasons for one match.

import { ask, Problem, sentence } from "../api.js";
import { button, h, panel, table } from "../dom.js";
import { stage } from "../stage.js";
import { go, logic } from "../state.js";
import { glossed, term } from "../words.js";
import { onlyInGL, proved } from "./provability.js";
import { readingNotes, typedModel } from "./typed.js";

/**
 * @typedef {object} Match
 * @property {string} outcome
 * @property {string} equationsHeading
 * @property {string} solutionsHeading
 * @property {string[]} heights
 * @property {{name: string, equation: string, solution: string, holds: boolean[], settledBy: string}[]} moves
 * @property {number} [moreMoves]
 * @property {string} standing
 * @property {string} evidence
 * @property {import("./provability.js").Theorem} theorem
 */

/** @typedef {{refusal?: string, names: string[], cooperates: boolean[][], legend: string, match?: Match, notes?: string[]}} Answer */

const classic = "Kind = true\nMean = false\nFair = []them(me)\nPrudent = []them(me) & [1]~them(Mean)\n";

/** @type {import("../main.js").View} */
export async function agentsView(state, signal) {
  const { agents = classic, me = "", them = "" } = state;
  const definitions = panel("When each agent cooperates", typedModel("agents", "The agents", agents, (text) => go({ agents: text })),
    h("p", { class: "muted" }, "A line defines an ", term("agent"), ". them(X) says that its opponent cooperates with X, and them(me) with the agent itself. ",
      "[] is “", term("PA"), " proves”, and [k] is “", term("PA + k"), " proves”. Each them must lie under a box."));
  try {
    /** @type {Answer} */
    const a = await ask({ view: "agents", body: { logic: logic(state), agents, me, them } }, signal);
    if (a.refusal) return stage({ pane: [onlyInGL(a.refusal)], side: [definitions] });
    const below = a.match ? reasons(a.match) : [h("p", { class: "muted" }, "Click an outcome to see why it is so.")];
    const pane = h("div", { class: "fill arithmetic", "data-scroll": "agents" }, h("p", {}, a.legend), tournament(a, me, them), below);
    return stage({ pane: [pane], side: [readingNotes(a.notes), definitions] });
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return stage({ pane: [h("p", { class: "notice", role: "alert" }, sentence(error))], side: [definitions] });
  }
}

/** @type {(cooperates: boolean) => {letter: string, word: string}} */
const move = (cooperates) => (cooperates ? { letter: "C", word: "cooperates" } : { letter: "D", word: "defects" });

/**
 * @param {Answer} a
 * @param {string} me
 * @param {string} them
 * @returns {HTMLElement}
 */
function tournament({ names, cooperates }, me, them) {
  const rows = names.map((agent, i) => h("tr", {}, h("th", { scope: "row" }, agent), names.map((opponent, j) => {
    const { letter, word } = move(Boolean(cooperates[i]?.[j]));
    const attributes = { class: word, "aria-label": `${agent} against ${opponent}: ${word}`, "aria-pressed": String(agent === me && opponent === them) };
    return h("td", {}, button(`match-${i}-${j}`, letter, () => go({ me: agent, them: opponent }), attributes));
  })));
  const element = table("tournament", ["", ...names], rows);
  element.classList.add("tournament");
  return element;
}

/**
 * @param {Match} match
 * @returns {import("../dom.js").Child[]}
 */
function reasons({ outcome, equationsHeading, solutionsHeading, heights, moves, moreMoves, standing, evidence, theorem }) {
  const rows = moves.map(({ name, solution, holds, settledBy }) => h("tr", {}, h("th", { scope: "row" }, name), h("td", { class: "math" }, solution),
    holds.map(move).map(({ letter, word }) => h("td", { class: word }, letter)), h("td", {}, settledBy)));
  return [
    h("h2", { role: "status" }, outcome),
    h("p", {}, equationsHeading),
    ...moves.map(({ equation }) => h("p", { class: "math theorem" }, equation)),
    moreMoves !== undefined && h("p", { class: "muted" }, `The loeb command shows ${moreMoves} more.`),
    h("p", {}, glossed(solutionsHeading)),
    table("solutions", ["", "solution", ...heights, "settled by"], rows),
    h("p", {}, glossed(`${standing} ${evidence}`)),
    proved(theorem, "outcome"),
  ];
}

import { ask, sentence } from "../api.js";
import { h, panel, toggle } from "../dom.js";
import { activate, downloads, part, show } from "../figure.js";
import { room, sheet, stage } from "../stage.js";
import { current, given, go, link, logic, number, question, selections } from "../state.js";
import { tree } from "../tree.js";
import { glossed, term } from "../words.js";

/**
 * @typedef {{name: string, description: string, canonical?: {number: number, name: string}, list?: string[]}} World
 * @typedef {object} Answer
 * @property {string} echo
 * @property {string} [premises]
 * @property {string[]} [remarks]
 * @property {"valid" | "invalid" | "unknown"} verdict
 * @property {string} agreement
 * @property {string[]} [problems]
 * @property {[string, string][]} engines
 * @property {string} [match]
 * @property {string} [heading]
 * @property {import("../figure.js").Figure} [figure]
 * @property {string[]} [worlds]
 * @property {string} [model]
 * @property {World[]} [details]
 * @property {import("../tree.js").Sequent} [tree]
 */

/** The paper's examples. */
const formulas = {
  "Löb's axiom": "□(□p → p) → □p",
  "Reflection": "□p → p",
  "Reflection for decidability": "□(□p ∨ □¬p) → □p ∨ □¬p",
  "Second incompleteness theorem": "¬□⊥ → ¬□◇⊤",
  "Consistency is undecidable": "¬□□⊥ → ¬□¬□⊥ ∧ ¬□¬¬□⊥",
  "Gödel's sentence is undecidable": "□(p ↔ ¬□p) ∧ ¬□□⊥ → ¬□p ∧ ¬□¬p",
  "Iterated consistency": "□((□p → p) → ◇◇⊤) → ◇◇⊤ → □p → p",
  "Axiom 4": "□p → □□p",
};

/** The usual examples for IPC, which has no box. */
const intuitionistic = {
  "Excluded middle": "p ∨ ¬p",
  "Its double negation": "¬¬(p ∨ ¬p)",
  "Peirce's law": "((p → q) → p) → p",
  "Linearity": "(p → q) ∨ (q → p)",
  "A law of De Morgan": "¬(p ∧ q) → ¬p ∨ ¬q",
  "Triple negation": "¬¬¬p → ¬p",
};

/**
 * @param {boolean} first whether nothing else is on the page
 * @returns {HTMLElement}
 */
export function examples(first) {
  return panel(first ? "Type a formula, or start from an example" : "Examples",
    first && h("p", { class: "math" }, "loeb tells whether a formula of modal logic is a ", term("theorem"), ", and shows why: with a ",
      term("derivation"), " or with a ", term("countermodel"), ". Read ", term("box", "□p"), " as “p is ", term("provable"),
      "”. Click any underlined word for its meaning."),
    first && h("p", {}, "New to modal logic? ", h("a", { href: "#view=exercises&set=course", "data-key": "course" }, "Take the course"),
      ": short exercises that check themselves, from the first model to the completeness of GL."),
    h("div", { class: "examples" }, Object.entries(logic(current()) === "IPC" ? intuitionistic : formulas).map(([name, f]) =>
      h("a", { href: link({ ...selections, f, global: "" }), "data-key": name }, name, h("span", { class: "math" }, f)))));
}

/** The last answer, so that selecting a world does not ask again. */
let last = { asked: "", answer: /** @type {Answer | undefined} */ (undefined) };

/** @type {import("../main.js").View} */
export async function askView(state, signal) {
  const request = { view: "ask", body: { ...question(state), room: room(2.5) } };
  const asked = JSON.stringify(question(state));
  const known = state.world !== undefined && last.asked === asked ? last.answer : undefined;
  /** @type {Answer} */
  const a = known ?? await ask(request, signal);
  last = { asked, answer: a };
  const selected = number(state.world);
  const world = a.details?.[selected ?? -1];
  const [yes, no] = a.premises ? ["It follows", "It does not follow"] : ["A theorem", "Not a theorem"];
  const [word, sign] = { valid: [yes, "⊢"], invalid: [no, "⊬"], unknown: ["Unknown", "?"] }[a.verdict];
  return stage({
    top: h("p", { class: `verdict ${a.verdict}`, role: "status" }, h("strong", {}, word),
      h("span", { class: "math" }, glossed(`${given(state)} ${sign} `), a.echo)),
    pane: [h("h2", {}, glossed(a.heading ?? "No evidence")), ...evidence(a, request, selected)],
    side: [world && worldSheet(world), remarks(a), nextSteps(a, selected), engines(a), examples(false)],
  });
}

/**
 * @param {Answer} a
 * @param {import("../api.js").Request} request
 * @param {number | undefined} selected
 * @returns {import("../dom.js").Child[]}
 */
function evidence(a, request, selected) {
  if (a.verdict === "unknown") return [h("p", {}, "No engine could settle it. The loeb command has larger limits than this page.")];
  if (!a.figure) return [tree(a.tree), a.tree && downloads({ view: "proof", body: { ...request.body, tree: true } })];
  const figure = show(a.figure, request, "The countermodel");
  a.details?.forEach((_, w) => activate(part(figure, `world-${w}`), () => go({ world: String(w) }), { selected: w === selected }));
  return [figure, a.worlds && h("ul", { class: "fill math" }, a.worlds.map((world) => h("li", {}, world)))];
}

/**
 * @param {Answer} a
 * @returns {import("../dom.js").Child}
 */
function remarks(a) {
  const lines = [a.premises, ...a.remarks ?? []].filter(Boolean);
  return lines.length > 0 && h("section", { class: "panel" }, lines.map((line) => h("p", { class: "math" }, glossed(sentence(line)))));
}

/**
 * @param {World} world
 * @returns {HTMLElement}
 */
function worldSheet({ name, description, canonical, list }) {
  return sheet(`The world ${name} of the countermodel`, () => go({ world: "" }),
    h("p", { class: "math" }, `${name}: ${description}.`),
    list && [h("p", {}, glossed("What it forces makes this list:")), h("ul", { class: "chips math" }, list.map((member) => h("li", {}, member)))],
    canonical
      ? h("p", {}, glossed("The canonical model has one world for each such list, and numbers them in its own way. "),
        h("a", { href: link({ ...selections, view: "canonical", world: String(canonical.number) }), "data-key": "canonical-world" },
          `There this one is ${canonical.name}`), ".")
      : h("p", {}, glossed("The canonical model has a world with the same subformulas, but is too large to list here.")));
}

/**
 * @param {Answer} a
 * @param {number | undefined} selected
 * @returns {import("../dom.js").Child}
 */
function nextSteps(a, selected) {
  if (a.verdict !== "invalid") return undefined;
  /**
   * @param {string} key
   * @param {string} label
   * @param {import("../state.js").State} changes
   */
  const to = (key, label, changes) => h("a", { href: link({ world: "", places: "", at: "", ...changes }), "data-key": key }, label);
  return h("section", { class: "panel" },
    h("p", {}, glossed("Your formula, A, is false at the root. "), term("forces", "⊩"), " marks what is true at a world, and ⊮ what is false."),
    a.details && h("p", { class: "row" }, "Look at",
      a.details.map(({ name }, w) => toggle(`world-${w}`, name, w === selected, () => go({ world: String(w) })))),
    h("p", {}, a.model && [to("edit", "Open it in the editor", { view: "editor", model: a.model }), ", "],
      to("exercise", a.model ? "find one yourself" : "Find one yourself", { view: "editor", model: "" }), ", or ",
      to("walk", "see why one must exist", { view: "walk", step: "" }), "."));
}

/**
 * @param {Answer} a
 * @returns {HTMLElement}
 */
function engines(a) {
  return panel(a.agreement,
    h("dl", {}, a.engines.flatMap(([engine, detail]) => [h("dt", {}, term(`${engine} engine`, engine)), h("dd", {}, glossed(detail))])),
    a.match && h("p", {}, glossed(a.match)),
    a.problems?.map((problem) => h("p", { class: "false" }, problem)));
}

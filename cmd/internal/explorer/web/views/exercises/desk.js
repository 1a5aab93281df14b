// One exercise on one screen. An answer changes the screen in place, so a picture stays where it is.

import { sentence } from "../../api.js";
import { button, h } from "../../dom.js";
import { room, stage } from "../../stage.js";
import { go, link } from "../../state.js";
import { glossed } from "../../words.js";
import { nameOf, pointsInWords, standings } from "./assignment.js";
import { countermodelWidget } from "./countermodel.js";
import { formulaWidget } from "./formula.js";
import { handIn } from "./handin.js";
import { extendWidget, relationWidget } from "./lists.js";
import { heading, inquire, paragraphs, refill, startReading } from "./parts.js";
import { storageWarning } from "./storage.js";
import { theoremWidget } from "./theorem.js";
import { isBlank, keepWork, tidied, workOn } from "./work.js";
import { bisimulationWidget, truthWidget } from "./worlds.js";

/**
 * @typedef {import("./assignment.js").Assignment} Assignment
 * @typedef {import("./assignment.js").Entry} Entry
 * @typedef {import("./work.js").Answer} Answer
 * @typedef {{value: string, shown: string}} Spelling
 * @typedef {object} Question
 * @property {string} text
 * @property {{text: string, is_formula?: boolean}[]} statement
 * @property {string} logic
 * @property {string[]} atoms
 * @property {string[]} closures
 * @property {(Spelling & {description: string})[][]} [models]
 * @property {import("../../figure.js").Figure} [figure]
 * @property {{sides: Spelling[], given?: string}[]} [choices]
 * @property {(Spelling & {members: string[]})[]} [lists]
 */

/**
 * All that a widget knows of its exercise.
 * @typedef {object} Task
 * @property {Question} question
 * @property {() => Answer} answer
 * @property {(changes: Answer) => void} change
 * @property {() => void} check
 * @property {(settle: () => void) => void} beforeCheck gives the widget a last word on the answer
 * @property {<Reply>(task: Record<string, unknown>) => Promise<Reply>} ask
 * @property {AbortSignal} signal it is aborted when the exercise leaves the screen
 */

/** @typedef {(task: Task) => HTMLElement | Promise<HTMLElement>} Widget */

/** The list of exercises, the statement, and the controls above and below. */
const linesRoundPicture = 4;

/** @type {Record<import("./assignment.js").Kind, Widget>} */
const widgets = {
  truth: truthWidget,
  countermodel: countermodelWidget,
  bisimulation: bisimulationWidget,
  theorem: theoremWidget,
  extend: extendWidget,
  relation: relationWidget,
  fixpoint: formulaWidget,
  interpolant: formulaWidget,
};

/**
 * @param {Assignment} assignment
 * @param {Entry} entry
 * @param {AbortSignal} signal
 * @returns {Promise<HTMLElement>}
 */
export async function desk(assignment, entry, signal) {
  /** @type {Question} */
  const question = await assignment.ask(entry, { task: "show" }, signal, room(linesRoundPicture));
  const top = h("div", { class: "progress" });
  const outcome = new Outcome(assignment, entry, signal, () => refill(top, progress(assignment, entry)));
  const widget = await widgets[entry.kind]({
    question,
    signal,
    answer: () => workOn(entry.id).answer,
    change: (changes) => {
      assignment.change(entry, tidied({ ...workOn(entry.id).answer, ...changes }));
      outcome.show();
    },
    check: () => void outcome.check(),
    beforeCheck: (settle) => outcome.beforeCheck.push(settle),
    ask: (task) => assignment.ask(entry, task, signal),
  });
  await outcome.fetchHints(workOn(entry.id).hints);
  outcome.show();
  const statement = question.statement.map(({ text, is_formula }) => (is_formula ? [h("b", {}, text)] : glossed(text)));
  const screen = stage({ top, pane: [h("p", { class: "statement math" }, ...statement), widget], side: [] });
  screen.classList.add("desk");
  screen.dataset.kind = entry.kind;
  // The lesson comes before the task and the outcome after it, for a phone and for the keyboard.
  screen.querySelector(".side")?.replaceWith(outcome.element);
  screen.querySelector(".pane")?.before(h("section", { class: "panel lesson" },
    heading(h("span", {}, `${assignment.numberOf(entry)}. ${nameOf(entry)}`), h("span", { class: "small" }, pointsInWords(entry.points))),
    paragraphs(question.text)));
  return screen;
}

/**
 * The list of all the exercises, each with its standing.
 * @param {Assignment} assignment
 * @param {Entry} shown
 * @returns {HTMLElement[]}
 */
function progress(assignment, shown) {
  const steps = assignment.set.exercises.map((entry) => {
    const number = String(assignment.numberOf(entry));
    const standing = assignment.standingOf(entry);
    const { sign, words } = standings[standing];
    const label = `${number}. ${nameOf(entry)}: ${words}`;
    const attributes = { "data-key": `exercise-${number}`, "data-standing": standing, "aria-current": entry === shown && "step", click: startReading };
    return h("li", {}, h("a", { href: link({ exercise: number }), title: label, "aria-label": label, ...attributes }, number, h("sup", {}, sign)));
  });
  return [
    h("a", { href: link({ exercise: "" }), "data-key": "contents", title: assignment.title, click: startReading }, "Contents"),
    h("ol", { "aria-label": "The exercises" }, steps),
    h("span", { class: "score" }, assignment.score()),
    button("hand-in", "Hand in…", () => void handIn(assignment)),
  ];
}

/** The buttons of an exercise, its mark and its hints. */
class Outcome {
  /** @type {(() => void)[]} */
  beforeCheck = [];
  /** @type {import("./assignment.js").Mark | undefined} a reason stays on show while the student works from it */
  #lastMark;
  #trouble = "";
  /** @type {{hints: string[], more: boolean}} */
  #given = { hints: [], more: true };
  #buttons = h("div", { class: "row" });
  #warning = h("p", { class: "notice", role: "alert" });
  #mark = h("div", { role: "status" });
  #hints = h("ol", { class: "hints math", "aria-live": "polite", "aria-label": "Hints" });
  element = h("section", { class: "panel outcome" }, this.#buttons, h("div", { class: "replies" }, this.#warning, this.#mark, this.#hints));

  /**
   * @param {Assignment} assignment
   * @param {Entry} entry
   * @param {AbortSignal} signal
   * @param {() => void} shown is called whenever the standing may have changed
   */
  constructor(assignment, entry, signal, shown) {
    this.assignment = assignment;
    this.entry = entry;
    this.signal = signal;
    this.shown = shown;
  }

  show() {
    const mark = this.assignment.markOf(this.entry);
    this.#lastMark = mark ?? (this.#lastMark?.right ? undefined : this.#lastMark);
    const isLast = this.entry === this.assignment.set.exercises.at(-1);
    refill(this.#buttons,
      button("check", "Check", () => void this.check(), { class: !mark?.right && "primary" }),
      button("hint", this.#given.hints.length > 0 ? "Another hint" : "Hint", () => void this.#hint(), { disabled: !this.#given.more }),
      button("clear", "Clear", () => void this.#clear(), { disabled: isBlank(workOn(this.entry.id).answer) }),
      button("next", isLast ? "Finish" : "Next", () => this.#next(isLast), { class: mark?.right && "primary" }));
    this.#warning.textContent = storageWarning();
    const said = this.#markInWords(mark === undefined);
    if (!said.isEqualNode(this.#mark.firstChild)) this.#mark.replaceChildren(said); // it is read aloud when it changes
    this.shown();
  }

  /** @param {boolean} isStale */
  #markInWords(isStale) {
    if (this.#trouble) return h("p", { class: "mark wrong" }, h("strong", {}, "No answer. "), this.#trouble);
    if (!this.#lastMark) return h("p", {});
    const { right, reason } = this.#lastMark;
    if (right) return h("p", { class: "mark right math" }, h("strong", {}, "✓ Right. "), glossed(reason.replace(/^Right\. /, "")));
    return h("p", { class: `mark math ${isStale ? "stale" : "wrong"}` },
      h("strong", {}, isStale ? "Before your last change: " : "✗ Not yet. "), glossed(reason));
  }

  /** @param {() => Promise<void>} work */
  async #attempt(work) {
    this.#trouble = "";
    this.element.setAttribute("aria-busy", "true");
    await work().catch((error) => (this.#trouble = sentence(error)));
    this.element.removeAttribute("aria-busy");
    if (!this.signal.aborted) this.show();
  }

  async check() {
    for (const settle of this.beforeCheck) settle();
    await this.#attempt(() => this.assignment.check(this.entry, this.signal));
    this.#mark.scrollIntoView({ block: "nearest" });
    if (this.assignment.markOf(this.entry)?.right) this.#buttons.querySelector(".primary")?.closest("button")?.focus({ preventScroll: true });
  }

  /** @param {number} wanted */
  async fetchHints(wanted) {
    if (wanted <= 0) return;
    this.#given = await this.assignment.ask(this.entry, { task: "hints", hints: wanted }, this.signal);
    keepWork(this.entry.id, { hints: this.#given.hints.length });
    this.#hints.append(...this.#given.hints.slice(this.#hints.children.length).map((hint) => h("li", {}, glossed(hint))));
  }

  async #hint() {
    await this.#attempt(() => this.fetchHints(this.#given.hints.length + 1));
    this.#hints.lastElementChild?.scrollIntoView({ block: "nearest" });
  }

  async #clear() {
    if (!await inquire("Start this exercise afresh?", [h("p", {}, "Your answer to it will be gone.")], { afresh: "Start afresh" })) return;
    keepWork(this.entry.id, undefined);
    go({});
  }

  /** @param {boolean} isLast */
  #next(isLast) {
    go({ exercise: isLast ? "" : String(this.assignment.numberOf(this.entry) + 1) });
    startReading();
  }
}

// The proof of completeness, one step at a time. Go writes each lesson, and says where each move leads.

import { ask } from "../api.js";
import { button, h, panel } from "../dom.js";
import { part, show } from "../figure.js";
import { stage } from "../stage.js";
import { go, link, number, question, selections } from "../state.js";
import { glossed } from "../words.js";
import { board, cards, move } from "./walk_board.js";

/**
 * @typedef {import("./walk_board.js").Move} Move
 * @typedef {object} Lesson
 * @property {number} step
 * @property {string[]} titles
 * @property {string} [tooLong]
 * @property {string} formula
 * @property {string} [translation]
 * @property {string} story
 * @property {string} heading
 * @property {string} statement
 * @property {string} [task]
 * @property {Move[]} [options]
 * @property {Move[]} [help]
 * @property {{right: boolean, text: string}} [reply]
 * @property {string} [outcome]
 * @property {import("../state.js").State} [again]
 * @property {string} [detour]
 * @property {import("./walk_board.js").Board} [board]
 * @property {import("./walk_board.js").Card[]} [cards]
 * @property {string} [note]
 * @property {import("../figure.js").Figure} [figure]
 * @property {number} lit
 */

/** The paper's formula, whose walk in GL has something to do at every step. */
const example = "□(□p ∨ □¬p) → □p ∨ □¬p";

/** @type {import("../main.js").View} */
export async function walkView(state, signal) {
  const request = { view: "walk", body: { ...question(state), step: number(state.step), pick: state.pick, choices: state.choices, list: state.list } };
  /** @type {Lesson} */
  const lesson = await ask(request, signal);
  if (lesson.tooLong) return panel("The guided walk", h("p", {}, lesson.tooLong), detour("Try this one, in GL:", 1));
  const view = stage({ top: steps(lesson), side: [reading(lesson)], pane: [desk(lesson), material(lesson, request)] });
  view.classList.add("walk");
  // The lesson is read before its task is done, so it comes first.
  view.querySelector(".pane")?.before(...view.querySelectorAll(".side"));
  requestAnimationFrame(() => keepInSight(view));
  return view;
}

/**
 * @param {number} step
 * @returns {import("../state.js").State}
 */
const toStep = (step) => ({ step: String(step), pick: "" });

/**
 * Goes to a step, whose start on a phone is above the button that led to it.
 * @param {number} step
 */
function turnTo(step) {
  document.querySelector(".walk")?.scrollIntoView();
  go(toStep(step));
}

/**
 * @param {Lesson} lesson
 * @returns {HTMLElement}
 */
function steps({ step, titles }) {
  return h("ol", { class: "steps", "aria-label": "The steps of the proof" }, titles.map((title, i) =>
    h("li", {}, h("a", { href: link(toStep(i + 1)), "data-key": `step-${i + 1}`, "aria-current": i + 1 === step && "step", "aria-label": `Step ${i + 1}: ${title}` },
      h("b", {}, String(i + 1)), h("span", {}, title)))));
}

/**
 * @param {Lesson} lesson
 * @returns {HTMLElement}
 */
function reading(lesson) {
  return panel(`Step ${lesson.step} of ${lesson.titles.length}: ${lesson.titles[lesson.step - 1]}`,
    h("p", { class: "math subject" }, lesson.formula),
    lesson.translation && h("p", { class: "small" }, lesson.translation),
    h("p", {}, glossed(lesson.story)),
    h("div", { class: "statement" }, h("h3", {}, lesson.heading), h("p", {}, glossed(lesson.statement))));
}

/**
 * The task and the reply to the last try, or what the step has come to.
 * @param {Lesson} lesson
 * @returns {HTMLElement}
 */
function desk(lesson) {
  const { step, titles, task, reply, again } = lesson;
  // After a right move the next task stands above the reply, which is not about it.
  const verdict = !reply?.right ? "✗ Not so. " : task ? "✓ Your last move: " : "✓ ";
  const judged = reply && h("p", { class: `reply ${reply.right ? "right" : "wrong"}`, role: "status" },
    h("strong", {}, verdict), reply.text);
  const restart = again && button("again", "Start this step again", () => go(again), { class: "aid" });
  if (task) {
    return h("div", { class: "desk" },
      h("p", { class: "task" }, task),
      h("div", { class: "row" },
        lesson.options?.map((option, i) => move(`option-${i}`, option)),
        h("span", { class: "row aids" }, lesson.help?.map(({ label, to }, i) => button(`help-${i}`, label, () => go(to ?? {}), { class: "aid" })), restart)),
      judged);
  }
  const onward = step < titles.length
    ? button("onward", `Next: ${titles[step]}`, () => turnTo(step + 1), { class: "primary" })
    : h("a", { href: link({ ...selections, view: "canonical", world: lesson.cards?.[0]?.number?.toString() ?? "" }) }, "See the canonical model");
  return h("div", { class: "desk" }, judged,
    h("p", { class: "outcome" }, glossed(lesson.outcome ?? "")),
    h("div", { class: "row" }, onward, h("span", { class: "row aids" }, restart)),
    lesson.detour && detour(lesson.detour, step < titles.length ? step : 1));
}

/**
 * @param {string} invitation
 * @param {number} step
 * @returns {HTMLElement}
 */
function detour(invitation, step) {
  return h("p", { class: "detour" }, invitation, " ",
    h("a", { class: "math", href: link({ ...selections, ...toStep(step), f: example, logic: "" }) }, example));
}

/**
 * What the task is about: a table or cards, beside the picture if there is one.
 * @param {Lesson} lesson
 * @param {import("../api.js").Request} request
 * @returns {HTMLElement}
 */
function material(lesson, request) {
  const figure = lesson.figure && show(lesson.figure, request, "The model that has been built from the lists.");
  if (figure) part(figure, `world-${lesson.lit}`)?.classList.add("selected");
  return h("div", { class: "fill material" },
    h("div", { class: "lists", "data-scroll": `walk-${lesson.step}` },
      lesson.note && h("p", { class: "note" }, lesson.note),
      lesson.board && board(lesson.board),
      lesson.cards && cards(lesson.cards)),
    figure);
}

/**
 * Scrolls the lists, and not the page, to the row or card that the task is about.
 * @param {HTMLElement} view
 */
function keepInSight(view) {
  const lists = view.querySelector(".lists");
  const current = lists?.querySelector(".current");
  if (!lists || !current) return;
  const visible = lists.getBoundingClientRect();
  const { top, bottom } = current.getBoundingClientRect();
  if (bottom > visible.bottom) lists.scrollTop += bottom - visible.bottom;
  else if (top < visible.top) lists.scrollTop += top - visible.top;
}

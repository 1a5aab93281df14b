// Shows the view that the URL names. Only the newest request may draw.

import { Problem, sentence } from "./api.js";
import { byID, h } from "./dom.js";
import { connect, isUnasked, showQuestion, submit } from "./input.js";
import { logics } from "./logics.js";
import { keepAboveSheet } from "./stage.js";
import { current, link, logic } from "./state.js";
import { agentsView } from "./views/agents.js";
import { arithmeticView } from "./views/arithmetic.js";
import { askView, examples } from "./views/ask.js";
import { bisimView } from "./views/bisim.js";
import { canonicalView } from "./views/canonical.js";
import { cubeView } from "./views/cube.js";
import { editorView } from "./views/editor.js";
import { exercisesView, startOnBuiltInSet } from "./views/exercises.js";
import { framesView } from "./views/frames.js";
import { interpolantView } from "./views/interpolant.js";
import { proofView } from "./views/proof.js";
import { walkView } from "./views/walk.js";
import { closeMeaning, connectWords } from "./words.js";
import { fitPictures } from "./zoom.js";

/** @typedef {(state: import("./state.js").State, signal: AbortSignal) => Promise<HTMLElement>} View */

/** @type {{name: string, title: string, draw: View, needsFormula?: boolean, ignoresPremises?: boolean}[]} */
const views = [
  { name: "ask", title: "Answer", draw: askView, needsFormula: true },
  { name: "cube", title: "All logics", draw: cubeView, needsFormula: true },
  { name: "walk", title: "Guided walk", draw: walkView, needsFormula: true, ignoresPremises: true },
  { name: "canonical", title: "Canonical model", draw: canonicalView, needsFormula: true },
  { name: "proof", title: "Proof", draw: proofView, needsFormula: true },
  { name: "frames", title: "Frames", draw: framesView, ignoresPremises: true },
  { name: "editor", title: "Model editor", draw: editorView },
  { name: "bisim", title: "Bisimulation", draw: bisimView },
  { name: "arithmetic", title: "Arithmetic", draw: arithmeticView, ignoresPremises: true },
  { name: "interpolant", title: "Interpolants", draw: interpolantView, ignoresPremises: true },
  { name: "agents", title: "Agents", draw: agentsView },
  { name: "exercises", title: "Exercises", draw: exercisesView },
];

const main = byID("view", HTMLElement);
const working = byID("working", HTMLElement);
let work = new AbortController();

/**
 * Replaces the view, and keeps the focus and the scrolling where they were.
 * @param {HTMLElement} content
 */
function present(content) {
  main.setAttribute("aria-busy", "false");
  working.hidden = true;
  if (content.parentNode === main) return; // a view that updates itself may be in the middle of a gesture
  const focused = main.contains(document.activeElement) ? document.activeElement?.getAttribute("data-key") : undefined;
  const scrollers = () => [...main.querySelectorAll("[data-scroll]")];
  const scrolled = new Map(scrollers().map((element) => [element.getAttribute("data-scroll"), { top: element.scrollTop, left: element.scrollLeft }]));
  main.replaceChildren(content);
  for (const element of scrollers()) element.scrollTo(scrolled.get(element.getAttribute("data-scroll")) ?? {});
  if (focused !== undefined) {
    const again = main.querySelector(`[data-key="${CSS.escape(focused ?? "")}"]:not(:disabled)`);
    (again instanceof HTMLElement || again instanceof SVGElement ? again : main).focus({ preventScroll: true });
  }
  fitPictures(main);
  keepAboveSheet();
}

/** Draws the current state. */
async function draw() {
  work.abort();
  const { signal } = (work = new AbortController());
  const state = current();
  const view = views.find(({ name }) => name === state.view) ?? views[0];
  if (!view) return;
  document.title = `${state.f ? state.f.slice(0, 60) + " · " : ""}${view.title} · loeb`;
  showQuestion(state);
  showTabs(view.name);
  closeMeaning();
  if (!logics.has(logic(state))) {
    present(unknownLogic(logic(state)));
    return;
  }
  if (view.ignoresPremises && state.global?.trim()) {
    present(h("p", { class: "notice", role: "alert" }, `The ${view.title} tab takes no global premises. `,
      h("a", { href: link({ global: "" }), "data-key": "no-premises" }, "Go on without them"), "."));
    return;
  }
  main.setAttribute("aria-busy", "true");
  const slow = setTimeout(() => {
    if (!signal.aborted) working.hidden = false;
  }, 350);
  try {
    const content = view.needsFormula && !state.f?.trim() ? examples(true) : await view.draw(state, signal);
    if (!signal.aborted) present(content);
  } catch (error) {
    if (signal.aborted) return;
    if (!(error instanceof Problem)) console.error(error);
    const slip = error instanceof Problem && error.at !== undefined;
    present(h("p", { class: "notice", role: "alert" }, slip ? "The formula cannot be read: see the mark above." : "No answer. " + sentence(error)));
  } finally {
    clearTimeout(slow);
  }
}

/**
 * @param {string} name
 * @returns {HTMLElement}
 */
function unknownLogic(name) {
  return h("p", { class: "notice", role: "alert" },
    `The link names the logic “${name}”, which is none of ${[...logics.keys()].join(", ")}. Choose one of them above.`);
}

const tabs = views.map(({ name, title }) => h("a", { "data-view": name, click: (event) => carryFormula(event, name) }, title));

/**
 * A tab shows the formula that is typed, even if it has not been checked yet.
 * @param {Event} click
 * @param {string} view
 */
function carryFormula(click, view) {
  if (!isUnasked()) return;
  click.preventDefault();
  submit({ view });
}

/** @param {string} shown */
function showTabs(shown) {
  for (const tab of tabs) {
    tab.href = link({ view: tab.dataset.view, page: "", world: "" });
    tab.setAttribute("aria-current", tab.dataset.view === shown ? "page" : "false");
  }
}

/** Ends the work, here and on the server. */
function stop() {
  if (main.getAttribute("aria-busy") !== "true") return;
  work.abort();
  present(h("p", { class: "notice", role: "alert" }, "Stopped, with no answer. Press Check to ask again."));
}

byID("tabs", HTMLElement).append(...tabs);
byID("stop", HTMLElement).addEventListener("click", stop);
addEventListener("keydown", (event) => event.key === "Escape" && stop());
addEventListener("popstate", draw);
connect();
connectWords();
startOnBuiltInSet();
void draw();

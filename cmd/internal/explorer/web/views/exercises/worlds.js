// The two kinds whose answer is clicked in a picture of given models.

import { button, h, toggle } from "../../dom.js";
import { activate, part, show } from "../../figure.js";
import { term } from "../../words.js";
import { formulaField } from "./formula.js";
import { drawLinks } from "./links.js";
import { refill } from "./parts.js";

/**
 * The picture of the models, or else their worlds in words. Each world calls back with its model and its name.
 * @param {import("./desk.js").Question} question
 * @param {(model: number, name: string) => void} click
 * @returns {{figure: HTMLElement, worlds: {model: number, name: string, element: Element | null}[]}}
 */
function picture({ figure: drawn, models = [] }, click) {
  const all = models.flatMap((worlds, model) => worlds.map((world) => ({ model, ...world })));
  const inWords = () => h("div", { class: "fill" }, h("p", { class: "notice" }, `No picture: ${drawn?.problem}.`),
    h("ul", { class: "in-words math" }, all.map(({ model, value, description }, w) => h("li", {}, models.length > 1 && `In ${"MN"[model]}: `,
      button(`world-${w}`, description, () => click(model, value), { id: `world-${w}` })))));
  const figure = drawn?.svg ? show({ svg: drawn.svg }, { view: "exercises", body: {} }, "The worlds. Each is a button.") : inWords();
  figure.querySelector(".tools > :last-child")?.remove(); // the downloads are no part of an exercise
  const worlds = all.map(({ model, value, description }, w) => {
    const element = part(figure, `world-${w}`);
    activate(element, () => click(model, value));
    element?.setAttribute("aria-label", description);
    return { model, name: value, element };
  });
  return { figure, worlds };
}

/** @type {import("./desk.js").Widget} */
export function truthWidget({ question, answer, change }) {
  const [all = []] = question.models ?? [];
  const row = h("div", { class: "row chosen-worlds" });
  /** @param {string[] | undefined} chosen */
  const choose = (chosen) => {
    change({ worlds: chosen });
    paint();
  };
  /** @param {string} name */
  const flip = (name) => {
    const before = answer().worlds ?? [];
    const after = all.map(({ value }) => value).filter((world) => before.includes(world) !== (world === name));
    choose(after.length > 0 ? after : undefined); // "nowhere" has to be said
  };
  const { figure, worlds } = picture(question, (_, name) => flip(name));
  const paint = () => {
    const chosen = answer().worlds;
    for (const { name, element } of worlds) element?.setAttribute("aria-pressed", String(chosen?.includes(name) ?? false));
    refill(row, "It is true at",
      all.map(({ value, shown }) => toggle(`true-at-${value}`, shown, chosen?.includes(value) ?? false, () => flip(value))),
      toggle("nowhere", "no world", chosen?.length === 0, () => choose(chosen?.length === 0 ? undefined : [])));
  };
  paint();
  return h("div", { class: "pane fill" }, h("p", { class: "muted" }, "Click each world where it is true, and then Check."), figure, row);
}

/** @type {import("./desk.js").Widget} */
export function bisimulationWidget(task) {
  const { question, answer, change } = task;
  /** @type {{model: number, name: string} | undefined} the first world of a pair that is being made */
  let held;
  const sides = h("div", { class: "row" });
  const below = h("div", { class: "offer" });
  const formula = formulaField(task, "distinguishing", "A formula that tells the roots apart");
  const offers = () => answer().offers ?? (answer().formula ? "formula" : answer().pairs && "pairs");
  /** @param {import("./work.js").Answer} changes */
  const update = (changes) => {
    held = undefined;
    change(changes);
    paint();
  };
  /** @param {[string, string]} pair */
  const flip = (pair) => update({ offers: "pairs", pairs: flipped(answer().pairs, pair) });
  const { figure, worlds } = picture(question, (model, name) => {
    if (held && held.model !== model) {
      flip(model === 1 ? [held.name, name] : [name, held.name]);
      return;
    }
    if (offers() === undefined) change({ offers: "pairs" });
    held = held?.name === name || offers() === "formula" ? undefined : { model, name };
    paint();
  });
  /** @type {(model: number, name: string) => string} */
  const shown = (model, name) => question.models?.[model]?.find(({ value }) => value === name)?.shown ?? name;
  /** @type {(model: number, name: string) => Element | null | undefined} */
  const elementOf = (model, name) => worlds.find((world) => world.model === model && world.name === name)?.element;
  const pairs = () => (offers() === "pairs" && answer().pairs) || [];
  const drawPairs = () => drawLinks(figure, worlds.map(({ element }) => element),
    pairs().map(([first, second]) => [elementOf(0, first), elementOf(1, second)]));
  const pairing = () => [
    h("p", { class: "muted", role: "status" }, held ? `Now click a world of ${"NM"[held.model]}, to pair it with ${shown(held.model, held.name)}.`
      : "Click a world of M and one of N to pair them, or to part them again."),
    h("div", { class: "row math" }, "Pairs:", pairs().length === 0 && h("span", { class: "muted" }, "none yet"), pairs().map((pair) => {
      const spelt = `(${shown(0, pair[0])}, ${shown(1, pair[1])})`;
      return button(`pair-${pair}`, `${spelt} ✕`, () => flip(pair), { "aria-label": `Remove the pair ${spelt}` });
    })),
  ];
  const paint = () => {
    for (const { model, name, element } of worlds) element?.setAttribute("aria-pressed", String(held?.model === model && held.name === name));
    refill(sides,
      toggle("offer-pairs", "Bisimilar: I pair the worlds", offers() === "pairs", () => update({ offers: "pairs" })),
      toggle("offer-formula", "Not bisimilar: I give a formula", offers() === "formula", () => update({ offers: "formula" })));
    if (offers() === "formula") refill(below, formula);
    else refill(below, offers() === "pairs" ? pairing() : h("p", { class: "muted" }, "Choose one of the two above. The ", term("root", "roots"), " are shaded."));
    drawPairs();
  };
  figure.querySelector(".viewport")?.addEventListener("shown", drawPairs); // only on the page do the worlds have places
  paint();
  return h("div", { class: "pane fill" }, sides, figure, below);
}

/**
 * Some pairs, with one taken out or put in.
 * @param {[string, string][] | undefined} pairs
 * @param {[string, string]} pair
 * @returns {[string, string][]}
 */
export function flipped(pairs = [], pair) {
  const others = pairs.filter(([first, second]) => first !== pair[0] || second !== pair[1]);
  return others.length < pairs.length ? others : [...others, pair];
}

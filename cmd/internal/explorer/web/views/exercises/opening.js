// The ways to open a set or a hand-in, and the faults of a set that does not open.

import { Problem, sentence } from "../../api.js";
import { button, h, panel } from "../../dom.js";
import { go, link } from "../../state.js";
import { askExercises, Assignment } from "./assignment.js";
import { takeUp } from "./handin.js";
import { inquire } from "./parts.js";
import { recentSets } from "./work.js";

/** The set that tools/page has put in the file, if it has. */
export const builtIn = {
  word: "built-in",
  isThere: () => document.getElementById("built-in-set") !== null,
  link() {
    const holder = document.getElementById("built-in-set");
    if (!(holder instanceof HTMLTemplateElement)) throw new Problem("the link is for a page that has a set built in, and this one has none");
    return holder.content.textContent ?? "";
  },
};

const maxFileBytes = 2 << 20;
/** In base 64 this fits one request. */
const maxPackedBytes = 95 << 10;

const example = `title: Week 1

exercise: countermodel
logic: GL
formula: []p -> p

exercise: theorem
logic: K
formula: [](p & q) -> []p
points: 2`;

/**
 * The bytes of a file as they are, so that Go can tell their encoding.
 * @param {Blob} file
 * @returns {Promise<string>}
 */
async function pack(file) {
  const tooLarge = new Problem("it is too large to be a set, or a hand-in that the page can open");
  if (file.size > maxFileBytes) throw tooLarge;
  const packed = await new Response(file.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  if (packed.byteLength > maxPackedBytes) throw tooLarge;
  return btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
}

/** @type {{link: string, note?: string} | undefined} the file that was read last */
let lastRead;

/** @type {(link: string) => string | undefined} how the file of a set was read, if that was a guess */
export const readingNote = (link) => (lastRead?.link === link ? lastRead.note : undefined);

/** @param {Blob} file a set or a hand-in */
async function open(file) {
  document.body.classList.add("opening");
  try {
    /** @type {{link: string, hand_in?: import("./handin.js").HandIn, note?: string}} */
    const read = await askExercises({ task: "read", file: await pack(file) });
    lastRead = read;
    const assignment = read.hand_in && await Assignment.open(read.link);
    document.body.classList.remove("opening");
    if (read.hand_in && assignment && !assignment.set.faults && !await takeUp(assignment, read.hand_in)) return;
    go({ view: "exercises", set: read.link, exercise: "" });
  } catch (error) {
    document.body.classList.remove("opening");
    await inquire(`${file instanceof File ? file.name : "The text"} does not open`, [h("p", { role: "alert" }, sentence(error))], {});
  }
}

/**
 * Opens a file that is dropped on a screen.
 * @param {HTMLElement} screen
 */
export function takeDrops(screen) {
  screen.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  screen.addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void open(file);
  });
}

/**
 * @param {string} label
 * @returns {HTMLElement[]}
 */
export function filePicker(label) {
  const input = h("input", { type: "file", hidden: true });
  input.addEventListener("change", async () => {
    const file = input.files?.[0];
    if (file) await open(file);
    input.value = ""; // so that the same file can be chosen again, once it is mended
  });
  return [button("choose-file", label, () => input.click()), input];
}

/**
 * @param {{faults: import("./assignment.js").Fault[], source: string}} [refused] a set that did not open
 * @returns {HTMLElement}
 */
export function chooser(refused) {
  const text = h("textarea", { "data-key": "set-text", "aria-label": "The text of a set or a hand-in", rows: 11, wrap: "off", spellcheck: "false" });
  text.placeholder = example;
  text.value = refused?.source ?? "";
  const useExample = () => {
    text.value = example;
    text.focus();
  };
  return h("div", { class: "columns even" },
    h("div", { class: "stack" }, refused && faultList(refused.faults, text), offers()),
    panel("Open a set, or a hand-in",
      h("p", { class: "row" }, filePicker("Choose a file…"), "or drop it here, or paste its text below."),
      h("div", { class: "typed" }, text, h("p", { class: "row" },
        button("open-text", "Open this text", () => void open(new Blob([text.value]))),
        !refused?.source && button("example", "Fill in the example", useExample))),
      h("p", { class: "muted" }, "A set is a short text that a lecturer writes. The kinds of exercise are truth, countermodel, bisimulation, ",
        "theorem, extend, relation, fixpoint and interpolant, and the course has examples of each. The command loeb exercises makes a set, and loeb grade marks ",
        "the hand-ins. This page holds a prover, so it is for practice and homework, and not for exams.")));
}

/** @returns {HTMLElement} the sets that one click opens */
function offers() {
  /** @type {(set: string, title: string, about?: string) => HTMLElement} */
  const offer = (set, title, about) =>
    h("a", { href: link({ set, exercise: "" }), "data-key": `set-${set.slice(0, 40)}` }, title, about && h("span", { class: "muted" }, about));
  const recent = recentSets().filter((set) => set.link !== "course");
  return panel("Exercises that check themselves",
    h("p", {}, "Any right answer is accepted, and a wrong one gets a reason. Your work stays in this browser."),
    h("div", { class: "examples" },
      builtIn.isThere() && offer(builtIn.word, "The set in this page", "It came built into this file."),
      offer("course", "Take the course", "From the first model to the completeness of GL. It needs no modal logic to start.")),
    recent.length > 0 && [h("p", {}, "Opened before:"), h("div", { class: "examples" }, recent.map((set) => offer(set.link, set.title)))]);
}

/**
 * @param {import("./assignment.js").Fault[]} faults
 * @param {HTMLTextAreaElement} text which has the set
 * @returns {HTMLElement}
 */
function faultList(faults, text) {
  /** @param {number} line */
  const visit = (line) => {
    const lines = text.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    text.focus();
    text.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    text.scrollTop = (text.scrollHeight * (line - 1)) / lines.length - text.clientHeight / 2;
  };
  return h("section", { class: "panel faults", role: "alert" }, h("h2", { class: "false" }, "The set cannot be used as it is"),
    h("ul", {}, faults.map(({ message, line, quoted }, i) => h("li", { class: "math" },
      line !== undefined && h("div", { class: "row" }, button(`fault-${i}`, `Line ${line}`, () => visit(line)), h("code", {}, quoted)),
      sentence(message)))));
}

// What the editor asks of the server.

import { ask, Problem } from "../../api.js";
import { modelText } from "./drawing.js";

/**
 * @typedef {import("./drawing.js").Drawing} Drawing
 * @typedef {import("./drawing.js").Model} Model
 * @typedef {{formula: string, logic: string, global?: string}} Question
 * @typedef {{model: Model, layout?: [number, number][], notes?: string[]}} Reading
 * @typedef {{verdict: string, sentence: string}} Prospect
 * @typedef {{text: string, holds: boolean, rests?: number[], omitted?: number}} Reason
 * @typedef {object} Findings
 * @property {string} typed
 * @property {string[]} atoms
 * @property {string[]} [notes]
 * @property {string} [broken]
 * @property {string} [repair]
 * @property {Model} [mended]
 * @property {{text: string, values: boolean[]}[]} truth
 * @property {number} marked
 * @property {boolean} countermodel
 * @property {string} status
 * @property {number[]} [sees]
 * @property {Reason[]} [reasons]
 */

const maxFileBytes = 8 << 20;
/** In base 64, these leave room in a request for the places. */
const maxPackedBytes = 88 << 10;

/**
 * The bytes of a file, as they are, so that the server can tell their encoding.
 * @param {Blob} file
 */
async function pack(file) {
  const tooLarge = new Problem("the file is too large for the page; the loeb command takes larger ones");
  if (file.size > maxFileBytes) throw tooLarge;
  const packed = await new Response(file.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  if (packed.byteLength > maxPackedBytes) throw tooLarge;
  return btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
}

/** @type {(places: import("./drawing.js").Point[]) => number[][]} */
const pairs = (places) => places.map(({ x, y }) => [x, y]);

/**
 * Reads a model. It comes with a layout, unless there is a place for each of its worlds.
 * @type {(file: Blob, how: {logic: string, asDrawn: boolean, places?: import("./drawing.js").Point[]}, signal?: AbortSignal) => Promise<Reading>}
 */
export async function read(file, { logic, asDrawn, places = [] }, signal) {
  const packed = await pack(file);
  return ask({ view: "model", body: { task: "read", logic, packed, as_drawn: asDrawn, places: pairs(places) } }, signal);
}

/** @type {(drawing: Drawing, about: Question & {selected?: string, marked?: number}, signal: AbortSignal) => Promise<Findings>} */
export function check(drawing, about, signal) {
  return ask({ view: "model", body: { task: "check", ...about, model: modelText(drawing) } }, signal);
}

/** @type {(question: Question, signal: AbortSignal) => Promise<Prospect>} */
export function decide(question, signal) {
  return ask({ view: "model", body: { task: "decide", ...question } }, signal);
}

/** @type {(drawing: Drawing) => Promise<[number, number][]>} */
export function tidy(drawing) {
  return ask({ view: "model", body: { task: "tidy", model: modelText(drawing) } });
}

/** @type {(drawing: Drawing, about: Question & {marked?: number}, format: string) => Promise<void>} */
export async function save(drawing, about, format) {
  /** @type {string} */
  const text = await ask({ view: "model", body: { task: "save", ...about, format, model: modelText(drawing), places: pairs(drawing.worlds) } });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = `loeb-model.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// The whole state is in the URL, after the #. Links that people keep rely on
// these names, so none may change its meaning.

import { standardName } from "./logics.js";

/**
 * @typedef {"view" | "f" | "global" | "logic" | "world" | "sub" | "generated" | "quotient" | "choices" | "page"
 *   | "folded" | "size" | "rooted" | "model" | "m" | "n" | "part" | "at" | "places" | "step" | "pick" | "list" | "variable" | "table"
 *   | "inference" | "sequents" | "set" | "exercise" | "forget" | "weakest" | "agents" | "me" | "them"} Key
 * @typedef {Partial<Record<Key, string>>} State
 */

/** What speaks of one formula's worlds and proof, and so goes when the question changes. */
export const selections = { world: "", sub: "", generated: "", choices: "", folded: "", page: "", part: "", pick: "", list: "", variable: "",
  inference: "", forget: "" };

/** @returns {State} */
export function current() {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/**
 * The link to the current state with some changes. An empty value drops its key.
 * @param {State} changes
 * @returns {string}
 */
export function link(changes) {
  return "#" + new URLSearchParams(Object.entries({ ...current(), ...changes }).filter(([, value]) => value));
}

/**
 * Goes to a new state, and shows it.
 * @param {State} changes
 */
export function go(changes) {
  if (link(changes) !== location.hash) history.pushState(null, "", link(changes));
  dispatchEvent(new PopStateEvent("popstate"));
}

/**
 * Records what the page shows already.
 * @param {State} changes
 */
export function note(changes) {
  history.replaceState(null, "", link(changes));
}

/**
 * @param {string | undefined} text
 * @returns {number | undefined}
 */
export function number(text) {
  return /^\d{1,9}$/.test(text ?? "") ? Number(text) : undefined;
}

/**
 * The standard name of the state's logic. One that is not known stays as it is written.
 * @param {State} state
 * @returns {string}
 */
export function logic(state) {
  return state.logic ? standardName(state.logic) ?? state.logic : "GL";
}

/**
 * What every request says.
 * @param {State} state
 * @returns {{formula: string, logic: string, global?: string}}
 */
export function question(state) {
  return { formula: state.f ?? "", logic: logic(state), global: state.global };
}

/**
 * What stands before the turnstile.
 * @param {State} state
 * @returns {string}
 */
export function given(state) {
  return state.global?.trim() ? `${logic(state)}, Γ` : logic(state);
}

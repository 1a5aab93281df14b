// An open set, with the marks that Go has given to the work on it.

import { ask, Problem } from "../../api.js";
import { isBlank, keepRecent, keepWork, offered, substance, workOn } from "./work.js";

/**
 * @typedef {"truth" | "countermodel" | "bisimulation" | "theorem" | "extend" | "relation" | "fixpoint" | "interpolant"} Kind
 * @typedef {{id: string, kind: Kind, name: string, points: number, formula?: string}} Entry
 * @typedef {{message: string, line?: number, quoted?: string}} Fault
 * @typedef {{right: boolean, reason: string}} Mark
 * @typedef {"blank" | "begun" | "wrong" | "right"} Standing
 * @typedef {object} ProblemSet
 * @property {string} source
 * @property {string} link
 * @property {Fault[]} [faults]
 * @property {string[]} [notes]
 * @property {string} title
 * @property {string} text
 * @property {Entry[]} exercises
 * @property {number} version
 * @property {number} max_hand_in_bytes
 */

/**
 * @template Reply
 * @param {Record<string, unknown>} task
 * @param {AbortSignal} [signal]
 * @param {[number, number]} [room] for a picture
 * @returns {Promise<Reply>}
 */
export function askExercises(task, signal, room) {
  return ask({ view: "exercises", body: { exercises: task, room } }, signal);
}

/** @type {{link: string, assignment: Assignment} | undefined} */
let last;

export class Assignment {
  /** @type {Map<string, Mark>} by exercise and answer */
  #marks = new Map();

  /** @param {ProblemSet} set */
  constructor(set) {
    this.set = set;
    this.title = set.title || "Exercises";
  }

  /**
   * @param {string} link
   * @param {AbortSignal} [signal]
   * @returns {Promise<Assignment>}
   */
  static async open(link, signal) {
    if (last?.link === link) return last.assignment;
    const assignment = new Assignment(await askExercises({ task: "open", set: link }, signal));
    last = { link, assignment };
    if (!assignment.set.faults) keepRecent({ title: assignment.title, link: assignment.set.link });
    return assignment;
  }

  /** @param {Entry} entry */
  numberOf(entry) {
    return this.set.exercises.indexOf(entry) + 1;
  }

  /**
   * @template Reply
   * @param {Entry} entry
   * @param {Record<string, unknown>} task
   * @param {AbortSignal} signal
   * @param {[number, number]} [room] for a picture
   * @returns {Promise<Reply>}
   */
  ask(entry, task, signal, room) {
    return askExercises({ ...task, set: this.set.link, number: this.numberOf(entry) }, signal, room);
  }

  /**
   * @param {Entry} entry
   * @param {import("./work.js").Answer} answer
   */
  change({ id }, answer) {
    keepWork(id, { answer, checked: this.#marks.has(id + substance(answer)) });
  }

  /**
   * @param {Entry} entry
   * @param {AbortSignal} signal
   */
  async check(entry, signal) {
    const { answer } = workOn(entry.id);
    this.#marks.set(entry.id + substance(answer), await this.ask(entry, { task: "check", answer: offered(answer) }, signal));
    this.change(entry, workOn(entry.id).answer); // it may have changed meanwhile
  }

  /**
   * Asks again for each mark that the student had, as none is stored.
   * @param {AbortSignal} signal
   */
  async restoreMarks(signal) {
    for (const entry of this.set.exercises) {
      if (!workOn(entry.id).checked || this.markOf(entry)) continue;
      try {
        await this.check(entry, signal);
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        keepWork(entry.id, { checked: false }); // Check says why
      }
    }
  }

  /**
   * @param {Entry} entry
   * @returns {Mark | undefined} that of the answer as it is now
   */
  markOf({ id }) {
    const { answer, checked } = workOn(id);
    return checked ? this.#marks.get(id + substance(answer)) : undefined;
  }

  /**
   * @param {Entry} entry
   * @returns {Standing}
   */
  standingOf(entry) {
    const mark = this.markOf(entry);
    if (mark) return mark.right ? "right" : "wrong";
    return isBlank(workOn(entry.id).answer) ? "blank" : "begun";
  }

  /** @returns {string} */
  score() {
    /** @param {Entry[]} entries */
    const sum = (entries) => entries.reduce((total, { points }) => total + points, 0);
    const { exercises } = this.set;
    return `${sum(exercises.filter((entry) => this.standingOf(entry) === "right"))} of ${pointsInWords(sum(exercises))}`;
  }
}

/** @type {(points: number) => string} */
export const pointsInWords = (points) => (points === 1 ? "1 point" : `${points} points`);

/** Each standing has a sign as well as a colour. */
export const standings = {
  blank: { sign: "", words: "not begun" },
  begun: { sign: "…", words: "not checked" },
  wrong: { sign: "✗", words: "not right yet" },
  right: { sign: "✓", words: "right" },
};

const kindNames = {
  truth: "Where is it true?",
  countermodel: "Find a countermodel",
  bisimulation: "Bisimilar or not?",
  theorem: "Theorem or not?",
  extend: "Extend a list",
  relation: "Which sees which?",
  fixpoint: "Find the fixed point",
  interpolant: "Find an interpolant",
};

/** @type {(entry: Entry) => string} */
export const nameOf = ({ name, kind }) => name || kindNames[kind];

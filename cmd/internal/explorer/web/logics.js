import { table } from "./logics_table.js";

/** The logics, each with the conditions on its frames. */
export const logics = new Map(table.map(({ name, frames }) => [name, frames]));

/**
 * Reads the name of a logic in any letter case, or by an alias.
 * @param {string} text
 * @returns {string | undefined}
 */
export function standardName(text) {
  const capitals = text.trim().toUpperCase();
  return table.find(({ name, aliases }) => [name, ...aliases].some((known) => known.toUpperCase() === capitals))?.name;
}

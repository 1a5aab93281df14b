// Sizes, places and curves on the canvas. All worlds have one size, which depends on the atoms.

/**
 * @typedef {import("./drawing.js").Point} Point
 * @typedef {{width: number, height: number}} Size
 * @typedef {Size & {columns: number, chipWidth: number}} Shape
 * @typedef {{left: number, top: number, right: number, bottom: number}} Bounds
 */

export const headHeight = 38;
export const chipHeight = 32;
export const grid = 20;
/** The most atoms in a world's box. */
export const maxChips = 12;
/** The most letters of a name in a world's box. */
const maxLetters = 10;

const letterWidth = 9;
const gap = { x: 64, y: 56 };
/** Where the root of a new drawing stands, in a pane of the usual size. */
const home = { x: 420, y: 340 };

/** @type {(text: string) => string} */
export const shortened = (text) => ([...text].length > maxLetters ? [...text].slice(0, maxLetters - 1).join("") + "…" : text);

/** @type {(names: string[], atoms: string[]) => Shape} */
export function shapeFor(names, atoms) {
  /** @param {string[]} texts */
  const widest = (texts) => letterWidth * Math.max(0, ...texts.map((text) => [...shortened(text)].length));
  const chips = atoms.slice(0, maxChips);
  const columns = Math.max(1, Math.min(chips.length, 4));
  const chipWidth = Math.max(38, widest(chips) + 24);
  const width = Math.max(84, widest(names) + 50, columns * chipWidth + 12);
  return { width, height: headHeight + Math.ceil(chips.length / columns) * chipHeight + 4, columns, chipWidth };
}

/** @type {(places: Point[], size: Size, margin: number) => Bounds} */
export function boundsOf(places, { width, height }, margin) {
  const xs = places.map(({ x }) => x);
  const ys = places.map(({ y }) => y);
  return {
    left: Math.min(...xs) - width / 2 - 2 * margin, // a loop and a handle stand at the sides
    right: Math.max(...xs) + width / 2 + 2 * margin,
    top: Math.min(...ys) - height / 2 - margin,
    bottom: Math.max(...ys) + height / 2 + margin,
  };
}

/** @type {(size: Size) => Point} */
function stepFor({ width, height }) {
  /** @param {number} length */
  const onGrid = (length) => grid * Math.round(length / grid);
  return { x: onGrid(width + gap.x), y: onGrid(height + gap.y) };
}

/**
 * Turns a layout, whose unit is the step between neighbours, into places.
 * @type {(layout: [number, number][], size: Size) => Point[]}
 */
export function spread(layout, size) {
  const step = stepFor(size);
  return layout.map(([x, y]) => ({ x: Math.round(home.x + x * step.x), y: Math.round(home.y + y * step.y) }));
}

/**
 * An empty place near another: in the row above it, as near as can be.
 * @type {(near: Point, taken: Point[], size: Size) => Point}
 */
export function freePlace(near, taken, size) {
  const step = stepFor(size);
  for (let tries = 0; ; tries++) {
    const side = tries % 2 === 0 ? -1 : 1;
    const place = { x: near.x + side * Math.ceil(tries / 2) * step.x, y: near.y - step.y };
    const isInTheWay = (/** @type {Point} */ { x, y }) => Math.abs(x - place.x) < size.width + grid && Math.abs(y - place.y) < size.height + grid;
    if (!taken.some(isInTheWay)) return place;
  }
}

/**
 * Draws a place to the row or column of another world if one is near, and else to the grid.
 * @type {(place: Point, others: Point[]) => Point}
 */
export function snapped(place, others) {
  /** @param {"x" | "y"} axis */
  const along = (axis) => others.find((other) => Math.abs(other[axis] - place[axis]) <= grid / 2)?.[axis] ?? grid * Math.round(place[axis] / grid);
  return { x: along("x"), y: along("y") };
}

/**
 * The nearest of some places in a direction. One that is straight ahead counts as nearer.
 * @template {Point} T
 * @param {Point} from
 * @param {Point} direction
 * @param {T[]} places
 * @returns {T | undefined}
 */
export function nextTowards(from, direction, places) {
  /** @param {Point} place */
  const ahead = ({ x, y }) => (x - from.x) * direction.x + (y - from.y) * direction.y;
  /** @param {Point} place */
  const cost = (place) => ahead(place) + 2 * Math.abs((place.x - from.x) * direction.y - (place.y - from.y) * direction.x);
  return places.filter((place) => ahead(place) > 0).sort((a, b) => cost(a) - cost(b))[0];
}

/**
 * Where a line from the centre of a world to a point leaves its box.
 * @type {(centre: Point, towards: Point, size: Size) => Point}
 */
export function border(centre, towards, { width, height }) {
  const dx = towards.x - centre.x;
  const dy = towards.y - centre.y;
  const share = Math.min((width / 2 + 2) / Math.abs(dx), (height / 2 + 2) / Math.abs(dy));
  return Number.isFinite(share) ? { x: centre.x + dx * share, y: centre.y + dy * share } : centre;
}

/**
 * The path of an edge. It is straight, unless it has a converse or a world is in its way.
 * The pictures that are saved bend theirs by the same rule, in render/routes.go.
 * @type {(from: Point, to: Point, worlds: Point[], size: Size, hasConverse: boolean) => string}
 */
export function route(from, to, worlds, size, hasConverse) {
  const way = { x: to.x - from.x, y: to.y - from.y };
  const length = Math.hypot(way.x, way.y);
  if (length < 1) return `M${from.x - size.width / 2},${from.y - 10} c-50,-24 -50,44 -2,20`;
  const left = { x: way.y / length, y: -way.x / length };
  const reach = (Math.abs(left.x) * size.width + Math.abs(left.y) * size.height) / 2 + 14;
  const others = worlds.filter((world) => world !== from && world !== to);
  /** @param {number} bend */
  const isClear = (bend) => others.every(({ x, y }) => {
    const along = ((x - from.x) * way.x + (y - from.y) * way.y) / length ** 2;
    const aside = (x - from.x) * left.x + (y - from.y) * left.y;
    return along <= 0 || along >= 1 || Math.abs(aside - 4 * along * (1 - along) * bend) >= reach;
  });
  const bend = bendsToTry(hasConverse).find(isClear) ?? bendsToTry(hasConverse)[0] ?? 0;
  const control = { x: from.x + way.x / 2 + 2 * bend * left.x, y: from.y + way.y / 2 + 2 * bend * left.y };
  const start = border(from, control, size);
  const stop = border(to, control, size);
  return `M${start.x},${start.y} ${bend === 0 ? "L" : `Q${control.x},${control.y} `}${stop.x},${stop.y}`;
}

/**
 * How far to the left the middle of an edge may move, the least first. One with a converse keeps to its own side.
 * @param {boolean} hasConverse
 */
function bendsToTry(hasConverse) {
  const steps = Array.from({ length: 12 }, (_, step) => 16 * step);
  return hasConverse ? steps.map((bend) => bend + 14) : steps.flatMap((bend) => [bend, -bend]);
}

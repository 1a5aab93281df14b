import { button, h } from "./dom.js";

const leastText = 12; // pixels; a picture's text has as many points

// Pixels to a point.
const largestFit = 1.7; // enough for the back of a lecture room
const largest = 4;
const zoomStep = 1.3;

/** Where the last picture was looked at, so that redrawing it does not move it. */
let remembered = { identity: "", zoom: 1, left: -1, top: -1 };

/**
 * Fits a picture to its place. One that does not fit can be scrolled or dragged, and any can be scaled.
 * @param {SVGSVGElement} picture
 * @param {string} identity the same for the same picture
 * @param {number} smallest pixels to a point. Under 1 the text keeps its size, so it must have room to spare.
 * @returns {{viewport: HTMLElement, controls: HTMLElement}}
 */
export function panAndZoom(picture, identity, smallest) {
  const { width, height } = picture.viewBox.baseVal;
  const at = remembered.identity === identity ? remembered : { identity, zoom: 1, left: -1, top: -1 };
  remembered = at;
  const viewport = h("div", { class: "viewport", tabindex: 0, role: "group", "data-key": "picture",
    "aria-label": "Picture. The arrow keys move it, + and - scale it, and 0 fits it." }, picture);
  const hint = h("span", { hidden: true }, "Drag to see the rest.");

  let fitted = smallest;
  const resize = () => {
    const scale = fitted * at.zoom;
    picture.setAttribute("width", String(width * scale));
    picture.setAttribute("height", String(height * scale));
    picture.style.setProperty("--text-size", `${leastText / Math.min(scale, 1)}px`);
    viewport.classList.toggle("zoomed", at.zoom > 1);
    hint.hidden = viewport.scrollWidth <= viewport.clientWidth && viewport.scrollHeight <= viewport.clientHeight;
  };
  resize();

  /** @param {number} factor */
  const zoom = (factor) => {
    const before = picture.getBoundingClientRect();
    const visible = viewport.getBoundingClientRect();
    const across = (visible.left + visible.width / 2 - before.left) / before.width; // the point in the middle stays there
    const down = (visible.top + visible.height / 2 - before.top) / before.height;
    at.zoom = Math.min(Math.max(at.zoom * factor, 1), largest / fitted);
    resize();
    const after = picture.getBoundingClientRect();
    viewport.scrollTo(across * after.width - visible.width / 2, down * after.height - visible.height / 2);
  };

  const fit = () => {
    if (!viewport.isConnected) {
      observer.disconnect();
      return;
    }
    // Where the pane grows with its content, the style sheet gives the most height that there is.
    const tallest = parseFloat(getComputedStyle(viewport).maxHeight) || viewport.offsetHeight;
    const room = Math.min((viewport.offsetWidth - 1) / width, (tallest - 1) / height);
    fitted = Math.min(Math.max(room, smallest), largestFit);
    resize();
    viewport.scrollTo(at.left < 0 ? (viewport.scrollWidth - viewport.clientWidth) / 2 : at.left, at.top < 0 ? viewport.scrollHeight : at.top);
    reveal(viewport, picture.querySelector(".selected"));
  };
  const observer = new ResizeObserver(() => requestAnimationFrame(fit));
  observer.observe(viewport, { box: "border-box" });
  viewport.addEventListener("shown", fit);
  viewport.addEventListener("scroll", () => {
    if (viewport.isConnected) Object.assign(at, { left: viewport.scrollLeft, top: viewport.scrollTop });
  });

  zoomByKeysAndWheel(viewport, zoom);
  dragToScroll(viewport);
  const controls = h("span", { class: "row small" },
    button("zoom-in", "+", () => zoom(zoomStep), { "aria-label": "Zoom in" }),
    button("zoom-out", "−", () => zoom(1 / zoomStep), { "aria-label": "Zoom out" }),
    button("fit", "Fit", () => zoom(0)), hint);
  return { viewport, controls };
}

/**
 * Fits the pictures of a view that has just come on the page, before it is painted.
 * @param {Element} view
 */
export function fitPictures(view) {
  for (const viewport of view.querySelectorAll(".viewport")) viewport.dispatchEvent(new Event("shown"));
}

/**
 * Brings a part to the middle of the viewport, unless it is in view already.
 * @param {HTMLElement} viewport
 * @param {Element | null} part
 */
function reveal(viewport, part) {
  if (!part) return;
  const visible = viewport.getBoundingClientRect();
  const { left, right, top, bottom } = part.getBoundingClientRect();
  if (left >= visible.left && right <= visible.right && top >= visible.top && bottom <= visible.bottom) return;
  viewport.scrollBy((left + right - visible.left - visible.right) / 2, (top + bottom - visible.top - visible.bottom) / 2);
}

/**
 * @param {HTMLElement} viewport
 * @param {(factor: number) => void} zoom
 */
function zoomByKeysAndWheel(viewport, zoom) {
  const factors = new Map([["+", zoomStep], ["=", zoomStep], ["-", 1 / zoomStep], ["0", 0]]);
  viewport.addEventListener("keydown", (event) => {
    const factor = factors.get(event.key);
    if (factor === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    zoom(factor);
  });
  viewport.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return; // a plain wheel scrolls
    event.preventDefault();
    zoom(Math.exp(-event.deltaY / 300));
  }, { passive: false });
}

/**
 * Lets the mouse do what a finger does by itself.
 * @param {HTMLElement} viewport
 */
function dragToScroll(viewport) {
  const longestClick = 6; // pixels
  let travelled = 0;
  viewport.addEventListener("pointerdown", () => {
    travelled = 0;
  });
  viewport.addEventListener("pointermove", (event) => {
    if (event.pointerType !== "mouse" || event.buttons !== 1) return;
    travelled += Math.hypot(event.movementX, event.movementY);
    viewport.scrollBy(-event.movementX, -event.movementY);
  });
  viewport.addEventListener("click", (event) => {
    if (travelled > longestClick) event.stopPropagation(); // the end of a drag selects nothing
    travelled = 0;
  }, { capture: true });
}

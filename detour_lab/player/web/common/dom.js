import { hasIndices, splitIndices } from "./indices.js";

const SVG_TAGS = new Set(["svg", "path", "circle", "polygon", "line", "g", "rect"]);

/** Text with real sub- and superscripts, in its own font. @param {string} text @returns {Node|string} */
export function withLegibleIndices(text) {
  if (!hasIndices(text)) return text;
  const whole = document.createElement("span");
  for (const { text: piece, level } of splitIndices(text)) {
    whole.append(level ? Object.assign(document.createElement(level), { textContent: piece }) : piece);
  }
  return whole;
}

/**
 * Build an element. Strings become text nodes, so a vertex name is never read as markup.
 * @param {string} spec a tag with optional classes, as in "div.row.current"
 * @param {Record<string, any>} [attributes] functions become listeners
 * @param {...(Node|string|null|undefined|false)} children
 * @returns {HTMLElement}
 */
export function el(spec, attributes = {}, ...children) {
  const [tag, ...classes] = spec.split(".");
  const node = SVG_TAGS.has(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  if (classes.length) node.setAttribute("class", classes.join(" "));
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== null && value !== false) node.setAttribute(name, value);
  }
  for (const child of children) {
    if (child) node.append(typeof child === "string" && tag !== "option" ? withLegibleIndices(child) : child);
  }
  return /** @type {HTMLElement} */ (node);
}

/**
 * Like replaceChildren, but what is there already stays, and need not be styled and laid out again.
 * @param {Element} parent @param {Node[]} children
 */
export function arrange(parent, children) {
  const wanted = new Set(children);
  for (const node of [...parent.childNodes]) if (!wanted.has(node)) node.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

/** @param {string} label @param {() => void} onclick @param {object} [attributes] */
export function button(label, onclick, attributes = {}) {
  return el("button", { type: "button", onclick, ...attributes }, label);
}

/** @param {string} label @param {string} outline a path in a 16×16 box @param {() => void} onclick */
export function iconButton(label, outline, onclick) {
  const icon = el("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, el("path", { d: outline }));
  return el("button.icon", { type: "button", title: label, "aria-label": label, onclick }, icon);
}

/** Hand the user a file. @param {string} name @param {Blob} content */
export function saveFile(name, content) {
  const href = URL.createObjectURL(content);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

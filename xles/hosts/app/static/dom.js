// Builds the page's elements. A string only ever becomes text, never markup.

export const $ = (selector) => document.querySelector(selector);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const button = (label, onclick, className = "") => element("button", { onclick, className }, label);

const filledFrom = new WeakMap();

/** Rebuilds what is inside `parent` if `source` has changed. The keyboard's focus stays where it was. */
export function fill(parent, source, build) {
  const key = JSON.stringify(source ?? null);
  if (filledFrom.get(parent) === key) return;
  filledFrom.set(parent, key);
  const focused = parent !== document.activeElement && parent.contains(document.activeElement) && document.activeElement;
  parent.replaceChildren(...(source ? build(source) : []));
  if (focused) (document.getElementById(focused.id) ?? $("#title")).focus({ preventScroll: true });
}

export const pairs = (list) => list.flatMap(([term, text]) => [element("dt", {}, term), element("dd", {}, text)]);

/** Gives a select its [value, label] choices. A value that is not among them is added. */
export function offer(select, choices, value) {
  const all = choices.some(([own]) => own === value) ? choices : [...choices, [value, value]];
  fill(select, all, () => all.map(([own, label]) => new Option(label, own)));
  select.value = value;
}

/** Opens whatever hides a control, and moves the keyboard there. */
export function reveal(control) {
  control.closest("details")?.setAttribute("open", "");
  control.scrollIntoView({ block: "center" });
  control.focus();
}

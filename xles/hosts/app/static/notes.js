// Shows notes. An option in a remedy is a button that sets it, or that leads to its control.

import { $, button, element, fill, reveal } from "./dom.js";
import { change, state } from "./state.js";

function remedyButton({ option, value, label }) {
  if (value) {
    return button(label, () => change({ [option]: state.controls[option].kind === "list" ? [value] : value }), "inline");
  }
  return button(label, () => reveal($(`#set-${option}`) ?? $("#columns")), "link");
}

export const sentence = ({ text, remedy }) => [
  text,
  " ",
  ...remedy.map((part) => (typeof part === "string" ? part : remedyButton(part))),
];

export function listNotes(list, notes) {
  fill(list, notes, () => notes.map((note) => element("li", { className: note.weight }, ...sentence(note))));
}

/** A note as a box, under the question that it raises. */
export const asked = (note, fallback) => [
  element("h3", {}, note.question || fallback),
  element("p", {}, ...sentence(note)),
];

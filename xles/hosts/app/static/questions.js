// The open questions about the reading, with a button for each answer, and what has been left out by choice.

import { $, button, element, fill } from "./dom.js";
import { change, state, valueOf } from "./state.js";

const CHOSEN = { only: "Only", skip: "Left out", range: "Cells" };

function answerButton({ label, figure, settings }, isTaken) {
  const remark = [isTaken && "As read now", figure].filter(Boolean).join(": ");
  const parts = [element("strong", {}, label), element("span", { className: "quiet" }, remark)];
  const disabled = !Object.keys(settings).length;
  return element("button", { className: isTaken ? "taken" : "", disabled, onclick: () => change(settings) }, ...parts);
}

const box = (asks, reason, buttons) =>
  element(
    "div",
    { className: "notice warning" },
    element("h3", {}, asks),
    element("p", {}, reason),
    element("div", { className: "answers" }, ...buttons),
  );

const questionBox = ({ asks, reason, taken, others }) =>
  box(asks, reason, [answerButton(taken, true), ...others.map((answer) => answerButton(answer, false))]);

const doubtfulBox = (text) =>
  box("Is this the right report?", `${text} Use it or remove it before you download.`, [
    button("Use it all the same", () => change({ accept_previous: "yes" })),
    button("Remove it", () => $("#remove-previous").click()),
  ]);

/** Each is a button that takes the choice back. */
function chosenButtons() {
  return Object.entries(CHOSEN).flatMap(([name, words]) => {
    const values = [valueOf(name)].flat().filter(Boolean);
    return values.map((value) => {
      const rest = values.filter((other) => other !== value);
      const undo = button(`${words}: ${value} ✕`, () => change({ [name]: rest.length ? rest : null }), "inline");
      return Object.assign(undo, { ariaLabel: `Undo ${words}: ${value}` });
    });
  });
}

export function showQuestions() {
  const { questions = [], doubtful, tieOut = "" } = state.view;
  fill($("#questions"), [doubtful, questions], () => [...(doubtful ? [doubtfulBox(doubtful)] : []), ...questions.map(questionBox)]);
  fill($("#chosen"), Object.keys(CHOSEN).map(valueOf), chosenButtons);
  $("#tie-out").textContent = tieOut;
}

export function listenForChoices() {
  for (const name of Object.keys(CHOSEN)) {
    const input = $(`#set-${name}`);
    input.onchange = () => {
      const typed = input.value.trim();
      input.value = "";
      if (typed) change({ [name]: state.controls[name].kind === "list" ? [...valueOf(name), typed] : typed });
    };
  }
}

// The first rows of the file, under each column's role. A click on the role changes it.

import { $, button, element, fill } from "./dom.js";
import { change, state, valueOf } from "./state.js";

const AT_FIRST = 40;
const ROLES = {
  measure: { option: "value", name: "Forecast" },
  period: { option: "date", name: "Dates", emptied: ["none"] },
  key: { option: "by", name: "Split by", emptied: ["none"] },
  driver: { option: "driver", name: "Driver" },
  unused: { name: "Not used" },
};
let most = AT_FIRST;

/** A driver is only on offer until it is named. */
function roleOf({ role, word }) {
  if ((valueOf("driver") || []).includes(word)) return "driver";
  return role === "driver" ? "unused" : role;
}

const wordsOf = (role) => state.view.table.columns.filter((one) => roleOf(one) === role).map((one) => one.word);

const isSkipped = (column) => (valueOf("skip") || []).includes(column.exclusion);
const isListed = (column) => (valueOf("value") || []).includes(column.word);
const othersIn = (role, column) => wordsOf(role).filter((word) => word !== column.word);

/** The settings that take a column out of its role. A measure that xles chose is in no list. */
function leaving(column) {
  const role = roleOf(column);
  if (role === "unused" || (role === "measure" && !isListed(column))) return {};
  const others = othersIn(role, column);
  return { [ROLES[role].option]: others.length ? others : (ROLES[role].emptied ?? null) };
}

/** What is switched off is stored as an exclusion, so that next month's new columns are read. */
function switchingOff(column) {
  const wasAskedFor = roleOf(column) === "driver" || isListed(column);
  return wasAskedFor ? {} : { skip: [...(valueOf("skip") || []), column.exclusion] };
}

function switchingOn(column, role, replaces) {
  const listing = { [ROLES[role].option]: [...(replaces ? [] : othersIn(role, column)), column.word] };
  if (!isSkipped(column)) return listing;
  const skip = valueOf("skip").filter((word) => word !== column.exclusion);
  const returnsUnasked = role === "measure" && !replaces && !valueOf("value").length;
  return returnsUnasked ? { skip } : { skip, ...listing };
}

function give(column, role, replaces) {
  const taking = role === "unused" ? switchingOff(column) : switchingOn(column, role, replaces);
  $("#roles").close();
  change({ ...leaving(column), ...taking });
}

function ask(column) {
  const role = roleOf(column);
  const { isAcross } = state.view.table;
  const choice = (label, remark, to, replaces = false) => {
    const onclick = () => give(column, to, replaces);
    return to !== role && element("button", { onclick }, element("strong", {}, label), element("span", { className: "quiet" }, remark));
  };
  const measures = wordsOf("measure");
  const hasDates = wordsOf("period").length > 0;
  const isOnlyMeasure = role === "measure" && measures.length === 1;
  const choices = [
    !isAcross && choice(measures.length ? "Forecast this instead" : "Forecast this", "These are the numbers that matter", "measure", true),
    (isAcross ? isSkipped(column) : measures.length > 0) && choice("Forecast this too", "Beside what is forecast now", "measure"),
    choice("Take the dates from it", "It says when each row happened", "period", true),
    hasDates && choice("Add it to the dates", "Such as a year beside a month, or a time beside a day", "period"),
    choice("Split by it", "A forecast for each region, product or the like", "key"),
    !isAcross && choice("Use it as a driver", "Known in advance, such as a price or a promotion", "driver"),
    !isOnlyMeasure && choice("Do not use it", role === "key" ? "Its rows are combined" : "Leave the column out", "unused"),
  ].filter(Boolean);
  if (isOnlyMeasure) {
    const count = () => {
      $("#roles").close();
      change({ value: ["rows"] });
    };
    const remark = element("span", { className: "quiet" }, "To forecast another column, click that column's role");
    choices.push(element("button", { onclick: count }, element("strong", {}, "Count the rows instead"), remark));
  }
  $("#roles-title").textContent = `What is “${column.heading}” for?`;
  $("#roles-reason").textContent = `Now: ${ROLES[role].name}. ${column.reason}`;
  $("#role-choices").replaceChildren(...choices);
  $("#keep-role").onclick = () => $("#roles").close();
  $("#roles").showModal();
}

function heading(column) {
  const role = roleOf(column);
  const chip = button(ROLES[role].name, () => ask(column), `role ${role}`);
  Object.assign(chip, { id: `role-${column.column}`, ariaHasPopup: "dialog", ariaLabel: `${column.heading}: ${ROLES[role].name}` });
  const reason = element("span", { className: "quiet" }, column.reason);
  return element("th", { scope: "col" }, element("span", {}, column.heading), chip, reason);
}

export function showColumns() {
  const { columns = [], rows = [] } = state.view.table ?? {};
  const shown = columns.slice(0, most);
  const roles = shown.map(roleOf);
  $("#columns").hidden = !shown.length;
  fill($("#columns table"), [shown, roles, rows], () => [
    element("thead", {}, element("tr", {}, ...shown.map(heading))),
    element("tbody", {}, ...rows.map((row) => element("tr", {}, ...roles.map((className, at) => element("td", { className }, row[at] ?? ""))))),
  ]);
  Object.assign($("#more-columns"), {
    hidden: columns.length <= most,
    textContent: `Show more of the ${columns.length.toLocaleString("en")} columns`,
    onclick: () => {
      most *= 4;
      showColumns();
    },
  });
}

// Shows the server's answer for the chosen series, and the list from which it is chosen.

import { drawChart } from "./chart.js";
import { $, element, fill, pairs } from "./dom.js";
import { listNotes } from "./notes.js";
import { state } from "./state.js";

const MOST_LISTED = 300;
const SEARCHED_FROM = 25;

export function showPicker() {
  const { groups = [], chosen } = state.view;
  const count = groups.reduce((sum, [, members]) => sum + members.length, 0);
  const words = $("#find").value.toLowerCase().split(/\s+/);
  const fits = ([name]) => name === chosen || words.every((word) => name.toLowerCase().includes(word));
  const listed = groups.map(([label, members]) => {
    const found = members.filter(fits);
    const shown = found.filter(([name], place) => place < MOST_LISTED || name === chosen);
    return [shown.length < found.length ? `${label}: search for the other ${found.length - shown.length}` : label, shown];
  });
  const option = ([name, warning]) => new Option(warning ? `${name}  ⚠ ${warning}` : name, name);
  $("#picker").hidden = count < 2;
  $("#find").hidden = count < SEARCHED_FROM;
  fill($("#series"), listed, () => listed.map(([label, members]) => element("optgroup", { label }, ...members.map(option))));
  $("#series").value = chosen;
}

export function showNumbers() {
  const { chart } = state.view;
  fill($("#numbers table"), $("#numbers").open && chart && [chart.labels, chart.texts], () => {
    const { forecast, lower, upper, actual } = chart.texts;
    const row = (tag, ...cells) => element("tr", {}, ...cells.map((text) => element(tag, {}, text)));
    return [
      row("th", "Period", "Forecast", "Lower", "Upper"),
      ...forecast.map((text, step) => row("td", chart.labels[actual.length + step], text, lower[step], upper[step])),
    ];
  });
}

export async function showForecast() {
  const { chart, advice = [], verdict, isEarly } = state.view;
  $("#title").textContent = chart?.title ?? "No forecast yet";
  $("#span").textContent = chart?.span ?? "";
  $("#early").hidden = !isEarly;
  for (const part of document.querySelectorAll(".result")) part.hidden = !chart;
  showPicker();
  showNumbers();
  listNotes($("#advice"), verdict ? [{ text: verdict, remedy: [] }, ...advice] : advice);
  if (!chart) return;
  fill($("#figures"), chart.figures, (figures) =>
    figures.map(([label, ...texts]) => element("div", {}, element("dt", {}, label), ...texts.map((text) => element("dd", {}, text)))),
  );
  fill($("#trust"), chart.trust, (trust) => [element("strong", {}, "How far to trust it. "), trust]);
  fill($("#alerts"), chart.alerts, (alerts) =>
    alerts.map(([text, isGrave]) => element("p", { className: isGrave ? "notice warning" : "notice" }, text)),
  );
  fill($("#sentences"), chart.sentences, pairs);
  await drawChart(chart);
}

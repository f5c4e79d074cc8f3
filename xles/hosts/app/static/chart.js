// Draws one series: its history, its forecast, the interval, and the periods that were unusual.

import { $, element } from "./dom.js";

const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
// plotly reads some tags in any text that it is given.
const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

// It is large, so it loads while the first file is chosen and read.
const loaded = new Promise((onload, onerror) => document.head.append(element("script", { src: "plotly.min.js", onload, onerror })));

// plotly's own resizing misses a window that changes while the chart is hidden.
const size = () => ({ width: $("#chart").clientWidth, height: $("#chart").clientHeight });
new ResizeObserver(() => $("#chart").data && size().width && Plotly.relayout($("#chart"), size())).observe($("#chart"));

function traces(chart, start) {
  const { values, texts } = chart;
  const end = values.actual.length;
  const labels = chart.labels.map(plain);
  const x = chart.dates ?? labels;
  const hovertemplate = "%{text}<extra></extra>";
  const tell = (at, text) => `<b>${labels[at]}</b><br>${plain(text)}`;
  const past = (name) => ({ x: x.slice(start, end), y: values[name].slice(start), mode: "lines" });
  // The forecast and its band set out from the last actual, so that the lines join.
  const ahead = (name) => ({ x: x.slice(end - 1), y: [values.actual[end - 1], ...values[name]], mode: "lines" });
  const range = (step) => (texts.lower[step] ? ` (${texts.lower[step]} to ${texts.upper[step]})` : "");
  const band = { line: { width: 0 }, hoverinfo: "skip" };
  const unusual = chart.unusual.filter((at) => at >= start);
  const isSparse = end - start <= 24 || values.actual.slice(start).includes(null);
  const hasInterval = values.lower.some((value) => value !== null);
  return [
    hasInterval && { ...ahead("lower"), ...band, name: "Lower", showlegend: false },
    hasInterval && { ...ahead("upper"), ...band, name: `${chart.interval} interval`, fill: "tonexty", fillcolor: "rgba(217,115,13,.17)", legendrank: 3 },
    values.fitted && { ...past("fitted"), name: "Fitted", hoverinfo: "skip", line: { color: colour("orange"), width: 1.3, dash: "dot" } },
    {
      ...past("actual"),
      name: "Actual",
      legendrank: 1,
      mode: isSparse ? "lines+markers" : "lines",
      marker: { size: 4 },
      line: { color: colour("navy"), width: end - start > 300 ? 1 : 2 },
      hovertemplate,
      text: texts.actual.slice(start).map((text, at) => tell(start + at, text)),
    },
    {
      ...ahead("forecast"),
      name: "Forecast",
      legendrank: 2,
      line: { color: colour("orange"), width: 2.5 },
      hovertemplate,
      text: [tell(end - 1, texts.actual[end - 1]), ...texts.forecast.map((text, step) => tell(end + step, `Forecast ${text}${range(step)}`))],
    },
    unusual.length > 0 && {
      x: unusual.map((at) => x[at]),
      y: unusual.map((at) => values.actual[at]),
      name: "Unusual",
      mode: "markers",
      marker: { symbol: "circle-open", size: 11, color: colour("red"), line: { width: 2 } },
      hovertemplate,
      text: unusual.map((at) => tell(at, `${texts.actual[at]}, unusual`)),
    },
  ].filter(Boolean);
}

export async function drawChart(chart) {
  await loaded;
  const end = chart.values.actual.length;
  const isLong = end > 1.5 * chart.recent;
  const start = isLong && !$("#whole-history").checked ? end - chart.recent : 0;
  $("#whole").hidden = !isLong;
  $("#whole span").textContent = chart.isCut ? `Show the last ${end.toLocaleString("en")} ${chart.noun}s` : "Show all history";
  $("#chart").ariaLabel = `Chart of ${chart.title}: ${chart.span}. The numbers follow in a table.`;
  const axis = { fixedrange: true, automargin: true, gridcolor: colour("rule"), zerolinecolor: colour("edge") };
  const categories = { type: "category", nticks: 8, categoryorder: "array", categoryarray: chart.labels.slice(start).map(plain) };
  const layout = {
    ...size(),
    margin: { l: 8, r: 8, t: 30, b: 8 },
    font: { family: getComputedStyle(document.body).fontFamily, size: 13, color: colour("grey") },
    legend: { orientation: "h", x: 1, xanchor: "right", y: 1, yanchor: "bottom", traceorder: "normal", itemclick: false, itemdoubleclick: false },
    xaxis: { ...axis, showgrid: false, ticks: "outside", tickcolor: colour("rule"), ...(chart.dates ? { type: "date" } : categories) },
    yaxis: { ...axis, ...(chart.isPercent ? { tickformat: ".4~%" } : { exponentformat: "B", minexponent: 6, separatethousands: true }) },
    hovermode: "closest",
    hoverdistance: -1,
    hoverlabel: { bgcolor: "#fff", bordercolor: colour("rule"), font: { color: colour("ink") } },
    dragmode: false,
  };
  await Plotly.react($("#chart"), traces(chart, start), layout, { displayModeBar: false });
}

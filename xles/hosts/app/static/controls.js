// The controls of the options. Their labels and choices come from the declarations in xles/options.

import { $, button, element, fill, offer } from "./dom.js";
import * as server from "./server.js";
import { change, state, valueOf } from "./state.js";

const WEIGHTS = { alpha: "the level", beta: "the trend", gamma: "the season" };
const UNSET = { confidence: "As usual (95%)", service: "As usual (95%)", separate: "Let them learn from each other" };
const PLACEHOLDERS = { min: "None, or 65%, or Units=10", max: "None, or 85%, or Units=2000", season: "Automatic; 1 for none", window: "3", details: "10", budget: "None, or a sheet or a column", items: "None, or a sheet", lead_time: "From the table of items" };
const LIMIT = { type: "text", title: "As the values are shown. Part several with semicolons: Units=2000; Revenue=50000" };
const countryNames = new Intl.DisplayNames("en", { type: "region" });
const regions = new Map();
let countries = [];

const typed = (input) => (input.validity.badInput ? "?" : input.value || null);
const entries = (input) => input.value.split(";").map((entry) => entry.trim()).filter(Boolean);
const rounded = (weight) => String(Number(Number(weight).toFixed(3)));
const opposite = (weight) => String(Number((1 - weight).toFixed(12)));
const method = () => valueOf("method") || state.view.method || "auto";

function show(input, value) {
  if (input !== document.activeElement) input.value = value; // Never under the hands of someone typing.
}

export function buildControls() {
  for (const place of document.querySelectorAll("[data-controls]")) {
    for (const name of place.dataset.controls.split(" ")) {
      const { label, question, choices, kind } = state.controls[name];
      const id = `set-${name}`;
      const control = choices.length
        ? element("select", { id })
        : element("input", { id, autocomplete: "off", ...(kind === "list" ? LIMIT : kind === "str" ? { type: "text" } : { type: "number", step: kind === "int" ? 1 : "any" }) });
      control.oninput = () => change({ [name]: kind === "list" ? entries(control) : typed(control) });
      const words = "asks" in place.dataset ? question : label;
      place.append(element("div", { className: "field" }, element("label", { htmlFor: id }, words), control));
    }
  }
  $("#set-horizon").min = 1;
  $("#weights").append(...Object.keys(WEIGHTS).map(weightField));
  $("#set-holidays").oninput = ({ target }) => change({ holidays: target.value || null });
  $("#region").oninput = ({ target }) => change({ holidays: target.value });
  server.countries().then((codes) => {
    countries = codes.map((code) => [code, countryNames.of(code)]).sort((a, b) => a[1].localeCompare(b[1]));
    showHolidays();
  });
}

function weightField(name) {
  const { label } = state.controls[name];
  const range = { min: 0, max: 1, step: 0.01, autocomplete: "off" };
  const set = (value) => change({ [name]: value, ...(name === "alpha" && { damping: null }) });
  const number = element("input", { ...range, type: "number", id: `set-${name}`, oninput: () => set(typed(number)) });
  number.placeholder = "Varies"; // A total has no weights of its own.
  const slider = element("input", { ...range, type: "range", id: `slide-${name}`, oninput: () => set(slider.value) });
  slider.ariaLabel = `${label} slider`;
  const fit = Object.assign(button("", () => set(null), "link"), { id: `fit-${name}` });
  const words = element("label", { htmlFor: number.id }, `${label}, for ${WEIGHTS[name]}`);
  const field = element("div", { className: "field weight" }, words, fit, slider, number);
  if (name === "alpha") {
    const damping = element("input", { ...range, type: "number", id: "set-damping" });
    damping.oninput = () => change({ damping: typed(damping), alpha: null });
    const text = `${state.controls.damping.label} (1 − alpha)`;
    field.append(element("label", { htmlFor: damping.id, className: "quiet" }, text), damping);
  }
  return field;
}

export function showControls() {
  const { table, chart, horizon, count } = state.view;
  for (const control of document.querySelectorAll("[data-controls] :is(select, input)")) {
    const name = control.id.replace("set-", "");
    const { choices, methods } = state.controls[name];
    control.parentElement.hidden = methods.length > 0 && !methods.includes(method());
    if (name === "method") {
      offer(control, choices, method());
    } else if (choices.length) {
      const sheets = name === "sheet" ? (table?.sheets ?? []).map((sheet) => [sheet, sheet]) : [];
      const found = table?.automatic[name];
      const unset = found && !valueOf(name) ? `As found: ${found}` : (UNSET[name] ?? "Automatic");
      offer(control, [["", unset], ...sheets, ...choices], valueOf(name));
    } else {
      control.placeholder = PLACEHOLDERS[name] ?? "Automatic";
      show(control, [valueOf(name)].flat().join("; ") || (name === "horizon" && horizon) || "");
    }
  }
  if (chart) $("[for=set-horizon]").textContent = `${chart.noun[0].toUpperCase()}${chart.noun.slice(1)}s ahead`;
  $("#set-sheet").parentElement.hidden = !(table?.sheets.length > 1);
  for (const name of ["separate", "details"]) $(`#set-${name}`).parentElement.hidden = count === 1 && !valueOf(name);
  Object.keys(WEIGHTS).forEach(showWeight);
  showHolidays();
  showDrivers();
}

function showWeight(name) {
  const damping = name === "alpha" && valueOf("damping");
  const own = valueOf(name) || (damping && opposite(damping));
  const fitted = state.view.chart?.weights[name];
  const value = own || (fitted == null ? "" : rounded(fitted));
  $(`#set-${name}`).parentElement.hidden = !state.controls[name].methods.includes(method());
  show($(`#set-${name}`), value);
  if (!own || $(`#slide-${name}`) !== document.activeElement) $(`#slide-${name}`).value = value;
  Object.assign($(`#fit-${name}`), { textContent: own ? "Fit it" : "Fitted", disabled: !own });
  if (name === "alpha") show($("#set-damping"), damping || (value && opposite(value)));
}

function showHolidays() {
  const value = valueOf("holidays");
  const list = state.files.holidays;
  const code = value.split("-")[0].toUpperCase();
  const country = value !== list && countries.some(([own]) => own === code) ? code : "";
  offer($("#set-holidays"), [["", "None"], ...(list ? [[list, list]] : []), ...countries], country || value);
  if (country && !regions.has(country)) {
    regions.set(country, []);
    server.regions(country).then((found) => {
      regions.set(country, found);
      showHolidays();
    });
  }
  const choices = (regions.get(country) ?? []).map(([region, name]) => [`${country}-${region}`, name]);
  $("#region").hidden = !choices.length;
  offer($("#region"), [[country, "The whole country"], ...choices], value);
}

function showDrivers() {
  const used = valueOf("driver") || [];
  const offered = [...new Set([...(state.view.table?.drivers ?? []), ...used])];
  const ticked = () => [...$("#drivers").querySelectorAll(":checked")].map((box) => box.value);
  fill($("#drivers"), offered, () =>
    offered.map((value, place) => {
      const oninput = () => change({ driver: ticked() });
      const box = element("input", { type: "checkbox", id: `driver-${place}`, value, oninput });
      return element("label", { className: "tick" }, box, value);
    }),
  );
  for (const box of $("#drivers").querySelectorAll("input")) box.checked = used.includes(box.value);
  $("#driver-hint").textContent = offered.length
    ? "Tick what you know in advance. Its future values stand in the file."
    : "None found. A driver is known in advance, such as a price or a promotion.";
}

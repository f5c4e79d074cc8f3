// Runs the page: takes files, asks the server for a view after each change, and shows the latest one.

import { showColumns } from "./columns.js";
import { buildControls, showControls } from "./controls.js";
import { $, button, element, fill, pairs } from "./dom.js";
import { download, showProgress, stopDownload } from "./download.js";
import { showForecast, showNumbers, showPicker } from "./forecast.js";
import { asked, listNotes, sentence } from "./notes.js";
import { listenForChoices, showQuestions } from "./questions.js";
import * as server from "./server.js";
import { state } from "./state.js";

const POLL = 400;
const MOST_DOUBTS = 3;
let largestFile;
let turn = Promise.resolve(); // Requests that change what is shown go one at a time, in order.
let latest = 0; // Counts the changes. An answer to any but the latest is dropped.
let lastGood = null; // The settings that last gave a forecast.

function showTrouble(error) {
  const note = error && (error.note ?? { text: `The page failed: ${error.message}. Reload it.`, remedy: [] });
  fill($("#trouble"), note, sentence);
  if (note) $("#trouble").scrollIntoView({ block: "nearest" });
}

const inTurn = (work) => (turn = turn.then(work).catch(showTrouble));

function refresh() {
  const own = ++latest;
  $("#forecast").ariaBusy = "true";
  inTurn(async () => {
    if (own !== latest) return;
    const { settings, series } = state;
    const view = await server.view(settings, series).catch((error) => ({ refusal: error.note, notes: [] }));
    if (own !== latest) return;
    // A slip in a setting is refused before the file is looked at.
    state.view = { table: state.view.table, inForce: state.view.inForce, ...view };
    if (!view.refusal) lastGood = settings;
    await showView();
    if (own !== latest) return;
    $("#forecast").ariaBusy = "false";
    if (view.isEarly) awaitTheRest(own).catch(showTrouble);
  });
}

async function awaitTheRest(own) {
  while (own === latest) {
    const progress = await server.progress();
    if (own !== latest) return;
    if (progress.isFinished !== false) return refresh();
    $("#early-count").textContent = showProgress($("#early-progress"), progress);
    await new Promise((resolve) => setTimeout(resolve, POLL));
  }
}

function changed() {
  showTrouble(null);
  stopDownload("The report was stopped, because something changed.");
  showControls();
  refresh();
}

function showFiles() {
  const { data, previous } = state.files;
  document.title = data ? `${data} – xles` : "xles";
  $("#file-name").textContent = data ?? "";
  $("#work").hidden = $("#actions").hidden = !data;
  $("#remove-previous").hidden = !previous;
  const use = state.view.doubtful ? "It is not used yet: answer the question above the chart." : "Its settings and your own numbers are carried on.";
  $("#previous-text").textContent = previous
    ? `${previous}. ${use}`
    : "Drop it here to keep its settings and your own numbers, and to see how it did.";
}

function restore(settings) {
  state.settings = settings;
  $("#title").focus();
  changed();
}

function showRefusal() {
  const { refusal, failure, doubtful } = state.view;
  fill($("#refusal"), (refusal ?? failure) && [refusal ?? failure, lastGood], ([note]) => [
    ...asked(note, "xles cannot go on with this"),
    ...(refusal && lastGood ? [button("Undo", () => restore(lastGood))] : []),
  ]);
  $("#clear").hidden = !Object.keys(state.settings).length;
  $("#download").disabled = Boolean(refusal || doubtful);
}

function commandLine([shell, command], _, all) {
  const copy = button(all.length > 1 ? `Copy for ${shell}` : "Copy", () => navigator.clipboard.writeText(command));
  return element("div", { className: "command" }, element("code", {}, command), copy);
}

async function showView() {
  const { table, notes, commands, refusal, sincePrevious = [] } = state.view;
  const doubts = notes.filter((note) => note.weight === "warning").slice(0, MOST_DOUBTS);
  fill($("#warnings"), doubts, () =>
    doubts.map((note) => element("div", { className: "notice warning" }, ...asked(note, "Is this what you meant?"))),
  );
  listNotes($("#notes"), notes.filter((note) => note.weight !== "detail" && !doubts.includes(note)));
  listNotes($("#details"), notes.filter((note) => note.weight === "detail"));
  listNotes($("#since ul"), sincePrevious);
  $("#since").hidden = !sincePrevious.length;
  const hint = table?.columns.length ? "Click a column's role to change it." : "";
  $("#data-summary").textContent = table?.summary ? `${table.summary}. ${hint}` : hint;
  fill($("#facts"), table?.facts, pairs);
  $("#command").hidden = Boolean(refusal);
  fill($("#commands"), commands, () => Object.entries(commands).map(commandLine));
  showFiles();
  showQuestions();
  showRefusal();
  showColumns();
  showControls();
  await showForecast();
}

function startOver() {
  Object.assign(state, { settings: {}, series: null, view: { notes: [] } });
  lastGood = null;
  $("#welcome").hidden = $("#use-typed").hidden = true;
  $("#find").value = $("#pasted").value = "";
  showView();
  $("#title").textContent = "Reading…";
}

/** `send` gives a file to the server, or takes one away. */
function changeFile(slot, send) {
  latest++;
  showTrouble(null);
  stopDownload("The report was stopped, because something changed.");
  $("#forecast").ariaBusy = "true";
  inTurn(async () => {
    try {
      state.files = await send();
      if (slot === "data") startOver();
      if (slot === "holidays") state.settings = { ...state.settings, holidays: state.files.holidays };
      // What was merely left automatic gives way to the report's settings.
      if (slot === "previous") {
        state.settings = Object.fromEntries(Object.entries(state.settings).filter(([, value]) => value?.length));
        delete state.settings.accept_previous;
        delete state.settings.forget;
        state.view.inForce = {};
      }
      showFiles();
      if (slot === "data") $("#title").focus();
    } finally {
      if (state.files.data) refresh();
    }
  });
}

function hand(slot, file) {
  changeFile(slot, async () => {
    if (file.size > largestFile) {
      throw new server.Refusal(`${file.name} is larger than ${largestFile / 1e6} MB, the most that xles reads. Export fewer columns, or totals by day.`);
    }
    const bytes = await file.arrayBuffer().catch(() => {
      throw new server.Refusal(`${file.name} cannot be read. If it is a folder, choose a file in it; if it is open, save a copy.`);
    });
    return server.hand(slot, { name: file.name }, bytes);
  });
}

// Under the first name the reader splits at tabs only, so that a copied 1,234 stays one cell.
const handCells = (text, isCopied) => hand("data", new File([text], isCopied ? "pasted.tsv" : "typed.txt"));

function listenForFiles() {
  for (const [slot, opener] of [["data", "#choose-data"], ["holidays", "#choose-holidays"], ["previous", "#set-previous"]]) {
    const input = $(`#${slot}-file`);
    $(opener).onclick = () => input.click();
    input.onchange = () => {
      if (input.files[0]) hand(slot, input.files[0]);
      input.value = "";
    };
  }
  $("#remove-previous").onclick = () => {
    $("#set-previous").focus();
    changeFile("previous", () => server.giveUp("previous"));
  };
  $("#other-data").onclick = () => {
    $("#welcome").hidden = !$("#welcome").hidden;
    if (!$("#welcome").hidden) $("#choose-data").focus();
  };
  $("#pasted").oninput = () => ($("#use-typed").hidden = !$("#pasted").value.trim());
  $("#use-typed").onclick = () => handCells($("#pasted").value, $("#pasted").value.includes("\t"));
  document.onpaste = (event) => {
    const text = event.clipboardData.getData("text/plain");
    const [file] = event.clipboardData.files;
    // Excel offers a picture of the cells as well, so text comes first. A lone word is no table.
    const isTable = /[\t\n]/.test(text.trim());
    if (event.target instanceof HTMLInputElement || !(isTable || file)) return;
    event.preventDefault();
    if (isTable) handCells(text, true);
    else hand("data", file);
  };
  document.ondragover = (event) => {
    event.preventDefault();
    document.body.classList.add("dragging");
  };
  document.ondragleave = (event) => event.relatedTarget || document.body.classList.remove("dragging");
  document.ondrop = (event) => {
    event.preventDefault();
    document.body.classList.remove("dragging");
    const { files } = event.dataTransfer;
    const slot = event.target.closest?.("#previous") ? "previous" : event.target.closest?.("#holiday-field") ? "holidays" : "data";
    if (files.length > 1) showTrouble(new server.Refusal("Drop one file at a time."));
    else if (files.length) hand(slot, files[0]);
  };
}

async function start() {
  const opened = await server.open(showTrouble);
  ({ largestFile } = opened);
  Object.assign(state, { controls: opened.controls, files: opened.files, settings: opened.settings, onChange: changed });
  buildControls();
  listenForFiles();
  listenForChoices();
  for (const [sample, label] of Object.entries(opened.samples)) {
    $("#samples").append(button(label, () => changeFile("data", () => server.hand("data", { sample }))));
  }
  $("#series").oninput = () => {
    state.series = $("#series").value;
    refresh();
  };
  $("#clear").onclick = () => restore({});
  $("#find").oninput = showPicker;
  $("#numbers").ontoggle = showNumbers;
  $("#whole-history").oninput = () => inTurn(showForecast);
  $("#download").onclick = () => download(turn).catch(showTrouble);
  $("#cancel").onclick = () => {
    stopDownload("Cancelled. No report was made.");
    $("#download").focus();
  };
  showFiles();
  $("#welcome").hidden = Boolean(state.files.data);
  if (state.files.data) {
    $("#title").textContent = "Reading…";
    changed();
  }
}

start().catch(showTrouble);

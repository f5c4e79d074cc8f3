// Has the report made, shows how far it is, and hands it to the browser to save.

import { $, element } from "./dom.js";
import * as server from "./server.js";
import { state } from "./state.js";

const POLL = 300;
let running = null;

function tell(text) {
  $("#report").hidden = !text;
  $("#report-status").textContent = text;
  $("#report-progress").hidden = $("#cancel").hidden = !running;
}

/** Moves a bar, and gives its words. */
export function showProgress(bar, { done, count, isFinished, stage }) {
  if (isFinished || !done || done >= count) {
    bar.removeAttribute("value");
    return !isFinished && done >= count ? "Adding up the totals" : (stage ?? "Forecasting");
  }
  Object.assign(bar, { max: count, value: done });
  return `${done.toLocaleString("en")} of ${count.toLocaleString("en")} series`;
}

/** Never the name of the last report, which holds what was typed into it. */
function reportName() {
  const stem = `${state.files.data.replace(/(?<=.)\.[^.]*$/, "")}-forecast`;
  return `${stem}.xlsx` === state.files.previous ? `${stem}-2.xlsx` : `${stem}.xlsx`;
}

export function stopDownload(why) {
  const stopped = running;
  running = null;
  stopped?.abort();
  tell(stopped ? why : "");
}

export async function download(settled) {
  if (running) return;
  const own = (running = new AbortController());
  tell("Making the report");
  $("#report-progress").removeAttribute("value");
  const timer = setInterval(async () => {
    const progress = await server.progress().catch(() => ({}));
    if (running === own) tell(showProgress($("#report-progress"), progress));
  }, POLL);
  try {
    await settled;
    const href = URL.createObjectURL(await server.report(state.settings, own.signal));
    element("a", { href, download: reportName() }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    running = null;
    tell(`${reportName()} is in your browser's downloads.`);
  } catch (error) {
    if (running !== own) return;
    stopDownload("No report was made.");
    throw error;
  } finally {
    clearInterval(timer);
  }
}

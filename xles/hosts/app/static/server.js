// Talks to the app that served this page, and to nothing else.

const STILL_HERE = 20_000;
const ENDED = "The xles app has ended, and has forgotten your data. Start it again to go on.";
const FORGOTTEN = "This page was idle for so long that its data were forgotten. Reload it to start again.";

let tab;

/** Carries a note, worded as the server words them. */
export class Refusal extends Error {
  constructor(note) {
    super(note.text ?? note);
    this.note = note.text === undefined ? { text: note, remedy: [] } : note;
  }
}

async function call(path, options) {
  let response;
  try {
    response = await fetch(path, options);
  } catch (error) {
    throw error.name === "AbortError" ? error : new Refusal(ENDED);
  }
  if (response.ok) return response;
  if (response.status === 410) throw new Refusal(FORGOTTEN);
  const answer = await response.json().catch(() => ({}));
  throw new Refusal(answer.refusal ?? `The app refused the request (${response.status}). Reload the page.`);
}

const json = async (path, options) => (await call(path, options)).json();
const post = (body) => ({ method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });

/** The browser keeps nothing but the name by which a reloaded page finds its files again. */
export async function open(onLost) {
  const opened = await json("tabs", post({ like: history.state?.tab ?? null }));
  tab = `tabs/${opened.tab}`;
  history.replaceState({ tab: opened.tab }, "");
  setInterval(() => progress().catch(onLost), STILL_HERE);
  navigator.locks?.request(tab, () => new Promise(() => {})); // A page that holds a lock is not put to sleep.
  addEventListener("pagehide", () => navigator.sendBeacon(`${tab}/close`));
  addEventListener("pageshow", (event) => event.persisted && location.reload());
  return opened;
}

export const hand = (slot, query, body) => json(`${tab}/${slot}?${new URLSearchParams(query)}`, { method: "PUT", body });
export const giveUp = (slot) => json(`${tab}/${slot}`, { method: "DELETE" });
export const view = (settings, series) => json(`${tab}/view`, post({ settings, series }));
export const progress = () => json(`${tab}/progress`);
export const report = async (settings, signal) => (await call(`${tab}/report`, { ...post({ settings }), signal })).blob();
export const countries = () => json("countries");
export const regions = (country) => json(`countries/${encodeURIComponent(country)}`);

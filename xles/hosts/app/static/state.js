// What the person has chosen, and the server's latest answer to it.

export const state = {
  controls: {}, // each option's label, kind and choices
  files: {},
  settings: {}, // by option; null is "automatic, whatever the last report says"
  series: null, // null is the leading total or series
  view: {},
  onChange: () => {},
};

const usesPrevious = () => Boolean(state.files.previous) && !state.view.doubtful;

/** A list that was set before the last report came joins that report's. One edited since then replaces it. */
const isJoined = (name) => usesPrevious() && state.controls[name].joins && !state.settings.forget?.includes(name);

/** The option's value: the person's own, or else the one that the last report brought. */
export function valueOf(name) {
  const inForce = state.view.inForce?.[name];
  if (isJoined(name) && inForce) return inForce;
  return (name in state.settings ? state.settings[name] : inForce) ?? "";
}

export function change(settings) {
  const changed = { ...state.settings, ...settings };
  const edited = Object.keys(settings).filter((name) => name in state.controls && isJoined(name));
  if (edited.length) changed.forget = [...(changed.forget ?? []), ...edited];
  if (settings.method) {
    for (const [name, { methods }] of Object.entries(state.controls)) {
      if (methods.length && !methods.includes(settings.method)) changed[name] = null;
    }
  }
  if ("sheet" in settings) {
    const ofTheOldSheet = ["date", "value", "by", "driver", "only", "skip", "range"];
    for (const name of ofTheOldSheet.filter((own) => !(own in settings))) delete changed[name];
  }
  state.settings = changed;
  state.onChange();
}

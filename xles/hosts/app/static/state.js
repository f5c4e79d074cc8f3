// What the person has chosen, and the server's latest answer to it.

export const state = {
  controls: {}, // each option's label, kind and choices
  files: {},
  settings: {}, // by option; null is "automatic, whatever the last report says"
  series: null, // null is the leading total or series
  view: {},
  onChange: () => {},
};

/** The option's value: the person's own, or else the one that the last report brought. */
export const valueOf = (name) => (name in state.settings ? state.settings[name] : state.view.inForce?.[name]) ?? "";

export function change(settings) {
  const changed = { ...state.settings, ...settings };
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

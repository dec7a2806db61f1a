import { Editor } from "../editor/editor.js";
import { fillWindow } from "./fill-window.js";
import { visLoaded } from "./library.js";
import { outbox } from "./outbox.js";

/** Streamlit calls this again on every change of data or theme; the editor outlives the calls. */
export default function mountEditor({ data, parentElement, setTriggerValue }) {
  const state = (parentElement.detourLab ??= {});
  Object.assign(state, { data, trigger: setTriggerValue });
  visLoaded().then(() => {
    if (state.data !== data || parentElement.detourLab !== state) return;
    state.editor ??= new Editor(parentElement, outbox(state));
    state.observer ??= fillWindow(state.editor.root);
    state.editor.load(data);
  });
  return () => {
    state.observer?.disconnect();
    state.editor?.destroy();
    delete parentElement.detourLab;
  };
}

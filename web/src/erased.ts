// The panel that shows the model as plain MiniZinc.

import { EditorState } from "@codemirror/state";
import { byId, element } from "./dom";
import { createEditor } from "./editor";
import type { Erasure } from "./protocol";
import type { Sources } from "./sources";

export class ErasedText {
  private readonly remarks = byId("erased-remarks", HTMLElement);
  private readonly frame = byId("erased-text", HTMLElement);
  private readonly view = createEditor(this.frame, "Erased text", EditorState.readOnly.of(true));

  constructor(private readonly sources: Sources) {}

  show({ files: [model, data], faults }: Erasure): void {
    this.frame.hidden = !model;
    if (!model) {
      const why = element("p", "quiet", "A model with errors cannot be erased.");
      this.remarks.replaceChildren(why, ...this.sources.describeAll(faults, "error"));
      return;
    }
    const written = this.sources.get();
    let text = model.text;
    if (data && data.text !== written.data) text += `\n% The data:\n${data.text}`;
    const remark =
      text === written.model
        ? "The model has no units to erase, so MiniZinc gets it as it is."
        : "What MiniZinc gets: no units, and a factor for each conversion.";
    this.remarks.replaceChildren(element("p", "quiet", remark));
    if (text === this.view.state.doc.toString()) return;
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }
}

// The editors of the model and of its data, and the choice of solver.

import type { Extension } from "@codemirror/state";
import { EditorView, placeholder } from "@codemirror/view";
import { button, byId, element, prose } from "./dom";
import { createEditor, openedFile, select, setText } from "./editor";
import { partOf } from "./files";
import { type Part, type Project, parts } from "./project";
import type { Fault, Severity, Span } from "./protocol";
import { Tabs } from "./tabs";

const maxDescribed = 10;

/** Data that is out of sight still goes to MiniZinc, so its tab shows that there is some. */
const markFilled = EditorView.updateListener.of(({ state }) => {
  byId("data-tab", HTMLElement).classList.toggle("filled", state.doc.length > 0);
});

export class Sources {
  readonly tabs = new Tabs(parts);
  readonly solver = byId("solver", HTMLSelectElement);
  readonly model: EditorView;
  readonly data: EditorView;

  constructor(forBoth: Extension, forModel: Extension) {
    const create = (part: Part, label: string, invitation: string, extensions: Extension) =>
      createEditor(byId(`${part}-panel`, HTMLElement), label, [
        placeholder(invitation),
        openedFile,
        forBoth,
        extensions,
      ]);
    this.model = create("model", "Model", "Paste a MiniZinc model here, or drop a .mzn file.", forModel);
    this.data = create("data", "Data", "Paste the model's data here, or drop a .dzn or .json file.", markFilled);
  }

  get shown(): Part {
    return this.tabs.shows("data") ? "data" : "model";
  }

  get(): Project {
    const [model, data] = [this.model.state, this.data.state];
    return {
      model: model.doc.toString(),
      data: data.doc.toString(),
      solver: this.solver.value,
      files: { model: model.field(openedFile), data: data.field(openedFile) },
    };
  }

  /** A project that names no solver leaves the choice as it is. */
  set(project: Project): void {
    this.tabs.show("model");
    for (const part of parts) setText(this[part], project[part], project.files?.[part]);
    this.solver.value = project.solver ?? this.solver.value;
    if (this.solver.selectedIndex < 0) this.solver.selectedIndex = 0;
  }

  reveal(span: Span, part: Part = "model"): void {
    this.tabs.reveal(part);
    select(this[part], span);
  }

  describeAll(faults: Fault[], severity: Severity): HTMLElement[] {
    const wanted = faults.filter((fault) => fault.severity === severity);
    const described = wanted.slice(0, maxDescribed).map((fault) => this.describe(fault));
    const more = wanted.length - described.length;
    return more > 0 ? [...described, element("p", "remark quiet", `and ${more} more`)] : described;
  }

  describe(fault: Fault): HTMLElement {
    return element("p", `remark ${fault.severity}`, this.linkTo(fault), element("span", "", ...prose(fault.message)));
  }

  linkTo(fault: Fault): HTMLElement | "" {
    if (fault.line === 0) return "";
    const part = partOf(fault.file);
    const label = `${part === "data" ? "Data, line" : "Line"} ${fault.line}`;
    return button("link", label, () => this.reveal(this.spanOf(fault), part));
  }

  /** Returns the name that a fault quotes, if its line has that once, or else the line. */
  spanOf({ file, line, message }: Fault): Span {
    const { doc } = this[partOf(file) ?? "model"].state;
    const { from, to, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    const name = /`(\w+)`/.exec(message)?.[1];
    const [only, second] = name ? text.matchAll(new RegExp(`\\b${name}\\b`, "g")) : [];
    return only && !second ? { from: from + only.index, to: from + only.index + only[0].length } : { from, to };
  }
}

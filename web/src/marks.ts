// Shows units in the editor: a colour on each place that has one, and hints where they are not written.

import { type EditorState, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { InlayHint } from "vscode-languageserver-protocol";
import { element } from "./dom";
import { offsetOf, type ShownUnit, spanOf } from "./protocol";

class Hint extends WidgetType {
  readonly label: string;

  constructor(
    readonly doc: Text,
    readonly hint: InlayHint,
  ) {
    super();
    this.label = labelOf(hint);
  }

  override eq(other: Hint): boolean {
    return other.label === this.label;
  }

  override toDOM(): HTMLElement {
    return element("span", "hint", this.label);
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

/** A layer holds decorations, which move with the text until they are set anew. */
function layer() {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, changes }) => effects.findLast((e) => e.is(replace))?.value ?? old.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { replace, field };
}

const hints = layer();
const colours = layer();

export const unitMarks = [hints.field, colours.field];

export function labelOf({ label }: InlayHint): string {
  return typeof label === "string" ? label : label.map((part) => part.value).join("");
}

export function setHints(doc: Text, list: InlayHint[]): StateEffect<DecorationSet> {
  const widgets = list.map((hint) =>
    Decoration.widget({ widget: new Hint(doc, hint), side: 1 }).range(offsetOf(doc, hint.position)),
  );
  return hints.replace.of(Decoration.set(widgets, true));
}

/** Returns the hints at an offset, unless the text has changed since they were made. */
export function hintsAt(state: EditorState, offset: number): InlayHint[] {
  const found: InlayHint[] = [];
  state.field(hints.field).between(offset, offset, (_from, _to, { spec: { widget } }) => {
    if (widget instanceof Hint && widget.doc === state.doc) found.push(widget.hint);
  });
  return found;
}

export function setColours(
  doc: Text,
  units: ShownUnit[],
  classOf: (unit: string) => string,
): StateEffect<DecorationSet> {
  const marks = units.flatMap(({ unit, ranges }) => {
    const mark = Decoration.mark({ class: `unit ${classOf(unit)}` });
    const spans = ranges.map((range) => spanOf(doc, range));
    return spans.filter(({ from, to }) => from < to).map(({ from, to }) => mark.range(from, to));
  });
  return colours.replace.of(Decoration.set(marks, true));
}

import {
  defaultKeymap,
  history,
  historyKeymap,
  invertedEffects,
  isolateHistory,
  undoDepth,
} from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { searchKeymap } from "@codemirror/search";
import { type ChangeSpec, type Extension, StateEffect, StateField, Transaction } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { FileForm } from "./encoding";
import { minizinc } from "./language";
import type { Span } from "./protocol";

/** How much stays in sight around a place that is scrolled to, in pixels. */
const scrollMargin = 80;

/** The browser takes minutes to insert thousands of lines, as a phone's keyboard may ask it to. */
const insertLines = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== "insertText" || !data || data.length < 2 || !data.includes("\n")) return false;
    if (!view.state.readOnly) {
      view.dispatch(view.state.replaceSelection(data), { userEvent: "input.paste", scrollIntoView: true });
    }
    return true;
  },
});

/** Tab is not bound, so that it moves the focus as everywhere else. */
export function createEditor(parent: HTMLElement, label: string, extensions: Extension): EditorView {
  return new EditorView({
    parent,
    extensions: [
      extensions,
      minizinc,
      syntaxHighlighting(classHighlighter),
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      bracketMatching(),
      history(),
      insertLines,
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
    ],
  });
}

const setFile = StateEffect.define<FileForm | undefined>();

/** The file that a text came from. Undoing the text takes back the file too, lest it be saved under another's name. */
export const openedFile: StateField<FileForm | undefined> = StateField.define<FileForm | undefined>({
  create: () => undefined,
  update: (old, { effects }) => (effects.findLast((effect) => effect.is(setFile)) ?? { value: old }).value,
  provide: (self) =>
    invertedEffects.of(({ effects, startState }) =>
      effects.some((effect) => effect.is(setFile)) ? [setFile.of(startState.field(self))] : [],
    ),
});

/** Replaces the whole text, as one step to undo unless it is the first. */
export function setText(view: EditorView, text: string, file: FileForm | undefined): void {
  if (view.state.doc.toString() === text && view.state.field(openedFile) === file) return;
  const isNew = view.state.doc.length === 0 && undoDepth(view.state) === 0;
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    effects: setFile.of(file),
    selection: { anchor: 0 },
    scrollIntoView: true,
    annotations: [isolateHistory.of("full"), Transaction.addToHistory.of(!isNew)],
  });
}

/** Makes an edit as one step to undo, and goes to the part of it that comes next on the screen. */
export function edit(view: EditorView, spec: ChangeSpec): void {
  const changes = view.state.changes(spec);
  const top = view.lineBlockAtHeight(view.scrollDOM.scrollTop).from;
  const starts: number[] = [];
  changes.iterChangedRanges((from) => starts.push(from));
  const anchor = starts.find((from) => from >= top) ?? starts.at(-1);
  if (anchor === undefined) return;
  view.dispatch({ selection: { anchor } }); // where undoing returns to
  const effects = EditorView.scrollIntoView(changes.mapPos(anchor), { yMargin: scrollMargin });
  view.dispatch({ changes, effects, annotations: isolateHistory.of("full") });
}

export function select(view: EditorView, { from, to }: Span): void {
  const clip = (offset: number) => Math.min(offset, view.state.doc.length);
  const effects = EditorView.scrollIntoView(clip(from), { yMargin: scrollMargin });
  view.dispatch({ selection: { anchor: clip(to), head: clip(from) }, effects });
  view.focus();
}

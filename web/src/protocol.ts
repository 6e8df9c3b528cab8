// The requests that mzu adds to the Language Server Protocol, and its positions in an editor's terms.

import type { ChangeSpec, Text } from "@codemirror/state";
import * as lsp from "vscode-languageserver-protocol/browser";
import type { Part } from "./project";

export const textDocument = { uri: "file:///model.mzn" };
export const dataDocument = { uri: "file:///model.dzn" };

export interface ShownUnit {
  unit: string;
  names: string[];
  ranges: lsp.Range[];
}

export const unitsRequest = new lsp.RequestType<{ textDocument: lsp.TextDocumentIdentifier }, ShownUnit[], void>(
  "mzu/units",
);

export interface PlainFile {
  name: string;
  text: string;
  /** The original number of each line, if erasing has changed the text. */
  lines?: number[];
}

export type Severity = "error" | "warning";

export interface Fault {
  severity: Severity;
  file: string;
  /** Counts from 1, and is 0 for no place. */
  line: number;
  message: string;
}

export interface Erasure {
  /** The model, then any data. There are none if a fault is an error. */
  files: PlainFile[];
  faults: Fault[];
}

export const eraseRequest = new lsp.RequestType<Record<Part | "dataName", string>, Erasure, void>("playground/erase");

export interface Span {
  from: number;
  to: number;
}

export function offsetOf(doc: Text, { line, character }: lsp.Position): number {
  if (line >= doc.lines) return doc.length;
  const { from, to } = doc.line(line + 1);
  return Math.min(from + character, to);
}

export function spanOf(doc: Text, { start, end }: lsp.Range): Span {
  return { from: offsetOf(doc, start), to: offsetOf(doc, end) };
}

export function changesOf(doc: Text, edits: lsp.TextEdit[]): ChangeSpec[] {
  return edits.map(({ range, newText }) => ({ ...spanOf(doc, range), insert: newText }));
}

export function positionOf(doc: Text, offset: number): lsp.Position {
  const line = doc.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

export function rangeOf(doc: Text, { from, to }: Span): lsp.Range {
  return { start: positionOf(doc, from), end: positionOf(doc, to) };
}

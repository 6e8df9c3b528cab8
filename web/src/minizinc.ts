// MiniZinc, which is large, and so is loaded when it is first needed.

import { type ErrorMessage, type ExitMessage, init, Model, type WarningMessage } from "minizinc";
import { download } from "./download";
import { messageOf } from "./notice";
import type { Fault, PlainFile } from "./protocol";
import { defaultSolver } from "./solvers";

let loaded: Promise<void> | undefined;
let loading = new AbortController();
let report: ((bytes: number) => void) | undefined;

/**
 * The package would fetch its files anew for each run, and wait for ever for
 * one that is missing. So they are fetched here, and it gets them from memory.
 */
async function load(signal: AbortSignal): Promise<void> {
  const files = await Promise.all([
    download("minizinc-worker.js", "text/javascript", signal),
    download("minizinc.wasm", "application/wasm", signal, (bytes) => report?.(bytes)),
    download("minizinc.data", "application/octet-stream", signal),
  ]);
  const [workerURL, wasmURL, dataURL] = files.map((file) => URL.createObjectURL(file));
  await init({ workerURL, wasmURL, dataURL, numWorkers: 1 });
}

export async function loadModel(files: PlainFile[], progress = report): Promise<Model> {
  report = progress;
  loaded ??= load(loading.signal).catch((error: unknown) => {
    loaded = undefined;
    cancelLoading();
    throw new Error(`MiniZinc could not be loaded: ${messageOf(error)}`);
  });
  await loaded;
  const model = new Model();
  for (const { name, text } of files) model.addFile(name, text);
  return model;
}

/** Ends any download, so that the next attempt does not wait for a stalled one. */
export function cancelLoading(): void {
  loading.abort(new Error("its download was stopped"));
  loading = new AbortController();
}

/** Returns what MiniZinc finds without solving, such as a misspelt name. mzu lets those pass. */
export async function typeErrors(files: PlainFile[], solver = defaultSolver): Promise<Fault[]> {
  const model = await loadModel(files);
  // Model.check would leave its worker to the next run, and a MiniZinc that has run before misreads numbers.
  const progress = model.compile({ options: { solver: solver.id, "model-check-only": true } });
  const errors: Fault[] = [];
  progress.on("error", (error) => errors.push(faultOf(error, files)));
  const { code } = await new Promise<ExitMessage>((resolve) => progress.on("exit", resolve));
  if (code !== 0 && errors.length === 0) throw new Error("MiniZinc has failed.");
  return errors;
}

function writtenLine({ lines }: PlainFile, line: number): number {
  return lines ? (lines[line - 1] ?? 0) : line;
}

/** Turns each place that a text names, such as /minizinc/model.mzn:1.1-25, into the line that the user wrote. */
export function withWrittenLines(text: string, files: PlainFile[]): string {
  const place = /(?:\/minizinc\/)?\b(model\.mzn|data\.dzn|data\.json):(\d+)(?:\.\d+(?:-\d+(?:\.\d+)?)?)?/g;
  return text.replace(place, (whole, name: string, line: string) => {
    const file = files.find((file) => file.name === name);
    if (!file) return whole;
    return `line ${writtenLine(file, Number(line))}${file === files[0] ? "" : " of the data"}`;
  });
}

/** Places a message of MiniZinc's in the text that the user wrote. */
export function faultOf(report: ErrorMessage | WarningMessage, files: PlainFile[]): Fault {
  const { type: severity, what, location, stack = [] } = report;
  const text = withWrittenLines(report.message, files).replace(/`([^`'\n]+)'/g, "`$1`");
  const message = what && !text.startsWith(what) ? `${what}: ${text}` : text;
  for (const place of [location, ...stack.map((item) => item.location).reverse()]) {
    const file = files.find(({ name }) => name === place?.filename);
    if (file && place) return { severity, file: file.name, line: writtenLine(file, place.firstLine), message };
  }
  return { severity, file: "", line: 0, message };
}

// Opening and saving files.

import { element } from "./dom";
import { decode, encode, type FileForm } from "./encoding";
import { tell } from "./notice";
import { maxBytes, maxMegabytes, type Part, type Project } from "./project";

/** MiniZinc tells the two formats of data by the file's name. No item of a .dzn file starts with a brace. */
export function dataName(data: string): string {
  return /^\s*\{/.test(data) ? "data.json" : "data.dzn";
}

export function partOf(name: string): Part | undefined {
  if (/\.(dzn|json)$/i.test(name)) return "data";
  return /\.mzn$/i.test(name) ? "model" : undefined;
}

/** Reads a model, its data, or both. A file whose name does not tell which it is goes to the shown editor. */
export async function readFiles(files: File[], shown: Part): Promise<Partial<Project>> {
  const read: Partial<Project> = {};
  const isTaken = files.some(({ name }) => partOf(name) === shown);
  const free = isTaken ? (shown === "model" ? "data" : "model") : shown;
  for (const file of files) {
    const part = partOf(file.name) ?? free;
    if (part in read) throw new Error("The playground holds one model and one data file. Open at most one of each.");
    if (file.size > maxBytes) throw new Error(`${file.name} is too large: the limit is ${maxMegabytes} MB.`);
    const { text, form } = decode(file.name, new Uint8Array(await file.arrayBuffer()));
    if (text.includes("\0")) throw new Error(`${file.name} is not a text file.`);
    read[part] = text;
    read.files = { ...read.files, [part]: form };
  }
  return read;
}

export function saveFile(text: string, form: FileForm): void {
  const content = encode(text, form);
  if (content === undefined) {
    tell(`${form.name} is saved as UTF-8, as ${form.encoding} cannot hold its text.`);
    saveFile(text, { ...form, encoding: "utf-8" });
    return;
  }
  const link = element("a", "");
  link.download = form.name;
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.click();
  URL.revokeObjectURL(link.href);
}

// An editor holds bare lines. What else a file had is kept aside, so that saving gives back its bytes.

/** Those that mzu's commands read. */
const encodings = ["utf-8", "utf-16le", "utf-16be", "windows-1252"] as const;
type Encoding = (typeof encodings)[number];

const byteOrderMark = "\ufeff";

export interface FileForm {
  name: string;
  encoding: Encoding;
  marked: boolean;
  /** The end of each line, or a single one if all are alike. */
  lineEnds: string[];
}

export function isFileForm(value: unknown): value is FileForm {
  const { name, encoding, lineEnds }: Partial<Record<keyof FileForm, unknown>> = Object(value);
  const endsLines = Array.isArray(lineEnds) && lineEnds.every((end) => ["\n", "\r\n", "\r"].includes(end));
  return typeof name === "string" && encodings.some((known) => known === encoding) && endsLines;
}

export function plainForm(name: string): FileForm {
  return { name, encoding: "utf-8", marked: false, lineEnds: [] };
}

function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return "utf-8";
  } catch {
    return "windows-1252";
  }
}

export function decode(name: string, bytes: Uint8Array): { text: string; form: FileForm } {
  const encoding = encodingOf(bytes);
  const whole = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const marked = whole.startsWith(byteOrderMark);
  const ends = whole.match(/\r\n?|\n/g) ?? [];
  const lineEnds = new Set(ends).size > 1 ? ends : ends.slice(0, 1);
  return { text: whole.slice(marked ? 1 : 0).replace(/\r\n?/g, "\n"), form: { name, encoding, marked, lineEnds } };
}

/** Returns undefined if the encoding lacks a character of the text. */
export function encode(text: string, { encoding, marked, lineEnds }: FileForm): BlobPart | undefined {
  // Once lines have come or gone, mixed ends cannot be told apart, and all get the first.
  const keepsEach = text.split("\n").length === lineEnds.length + 1;
  let line = 0;
  const whole = (marked ? byteOrderMark : "") + text.replace(/\n/g, () => lineEnds[keepsEach ? line++ : 0] ?? "\n");
  if (encoding === "utf-8") return whole;
  if (encoding === "windows-1252") {
    const alphabet = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    const bytes = Array.from(whole, (char) => alphabet.indexOf(char));
    return bytes.includes(-1) ? undefined : Uint8Array.from(bytes);
  }
  const units = new DataView(new ArrayBuffer(2 * whole.length));
  for (let i = 0; i < whole.length; i++) units.setUint16(2 * i, whole.charCodeAt(i), encoding === "utf-16le");
  return units;
}

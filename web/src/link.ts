// A link holds a project in its fragment, which a browser sends to no server:
// #model= and then, in base64url, the zlib stream of the project in JSON.
// The stream's checksum shows up a link that was cut short or mangled.

import { count } from "./dom";
import { isProject, maxBytes, maxMegabytes, type Project } from "./project";

const prefix = "#model=";

/** Browsers take more, but few of the programs that pass links on do. */
const maxLength = 64_000;
const limits = `A link holds up to ${count(maxLength, "character")}, which unpack to at most ${maxMegabytes} MB.`;

export async function fragmentOf(project: Project): Promise<string> {
  const json = new Blob([JSON.stringify(project)]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const fragment = prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  if (json.size > maxBytes || fragment.length > maxLength) {
    throw new Error(`The model and its data are too large for a link. ${limits} Use Save instead.`);
  }
  return fragment;
}

export async function projectOf(fragment: string): Promise<Project> {
  const tooLarge = new Error(`This link is too large to open. ${limits}`);
  const broken = new Error("This link is broken, so its model cannot be read. It may have been cut short.");
  if (fragment.length > maxLength) throw tooLarge;
  if (!fragment.startsWith(prefix)) throw broken;

  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > maxBytes) controller.error(tooLarge);
      else controller.enqueue(chunk);
    },
  });
  const unpack = async () => {
    const binary = atob(fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]).stream();
    return new Response(packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded)).json();
  };
  const project: unknown = await unpack().catch(() => undefined);
  if (!isProject(project)) throw size > maxBytes ? tooLarge : broken;
  return project;
}

const gzipMagic = 0x1f8b;

/** After this long without a byte, a download has failed. */
const stallSeconds = 20;

/** Fetches a file that build.ts has compressed, and reports how many bytes have arrived. */
export async function download(
  name: string,
  type: string,
  cancelled?: AbortSignal,
  progress?: (bytes: number) => void,
): Promise<Blob> {
  const stalled = new AbortController();
  const signal = AbortSignal.any([stalled.signal, cancelled ?? stalled.signal]);
  const watch = () =>
    setTimeout(() => stalled.abort(new Error(`nothing has arrived for ${stallSeconds} seconds`)), 1000 * stallSeconds);
  let watchdog = watch();
  let bytes = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      clearTimeout(watchdog);
      watchdog = watch();
      bytes += chunk.length;
      progress?.(bytes);
      controller.enqueue(chunk);
    },
  });
  try {
    const response = await fetch(`${name}.gz`, { signal });
    if (!response.ok || !response.body) throw new Error(`${name}.gz: HTTP status ${response.status}`);
    return new Blob([await unpack(await new Response(response.body.pipeThrough(counter)).blob())], { type });
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    clearTimeout(watchdog);
  }
}

/** If the host declares the compression, the browser has undone it already. */
async function unpack(content: Blob): Promise<Blob> {
  if (new DataView(await content.slice(0, 2).arrayBuffer()).getUint16(0) !== gzipMagic) return content;
  return new Response(content.stream().pipeThrough(new DecompressionStream("gzip"))).blob();
}

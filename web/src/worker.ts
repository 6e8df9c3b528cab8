// Runs cli/internal/cmd/wasm. The first message is the compiled program, and all others are JSON-RPC.

import "go-wasm-exec";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare function mzuReceive(message: string): void;

Object.assign(globalThis, { mzuSend: (message: string) => postMessage(JSON.parse(message)) });

addEventListener("message", ({ data }: MessageEvent<unknown>) => {
  if (!(data instanceof WebAssembly.Module)) {
    mzuReceive(JSON.stringify(data));
    return;
  }
  const go = new Go();
  go.run(new WebAssembly.Instance(data, go.importObject)).then(
    () => reportError(new Error("the program has ended")),
    (error: unknown) => reportError(error),
  );
});

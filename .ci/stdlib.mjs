// Unpacks the standard library of npm's minizinc package, for the test that mzu covers it.
//
//   node .ci/stdlib.mjs web/node_modules/minizinc DIR    # writes DIR/std
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

const [home, target] = process.argv.slice(2);
const inPackage = (name) => resolve(home, "dist", name);
const worker = inPackage("minizinc-worker.js");
const script = readFileSync(worker, "utf8");
const names = [...script.matchAll(/filename:"\/usr\/share\/minizinc\/(std\/[^"]+)"/g)].map((match) => match[1]);

// Only the package's web worker can read its files, so this program plays the browser.
const listeners = [];
const tell = (data) => listeners.forEach((listener) => listener({ data }));
Object.assign(globalThis, {
  require: createRequire(worker),
  __dirname: dirname(worker),
  __filename: worker,
  addEventListener: (_, listener) => listeners.push(listener),
  postMessage({ type, files = {} }) {
    if (type === "ready") tell({ readStdlibFiles: names });
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(target, name)), { recursive: true });
      writeFileSync(join(target, name), text);
    }
  },
});
new Function(script)();
tell({ wasmURL: inPackage("minizinc.wasm"), dataURL: inPackage("minizinc.data") });

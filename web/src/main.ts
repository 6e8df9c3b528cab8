// Wires the parts of the page together.

import { redo, undo } from "@codemirror/commands";
import { lintGutter, nextDiagnostic, previousDiagnostic } from "@codemirror/lint";
import { EditorView, keymap } from "@codemirror/view";
import { InlayHintRequest } from "vscode-languageserver-protocol/browser";
import { Actions } from "./actions";
import { completeUnits } from "./complete";
import { byId, ignoreSecondClicks } from "./dom";
import { ErasedText } from "./erased";
import { isExample } from "./examples";
import { explainCursor, explainOnHover } from "./explain";
import { dataName } from "./files";
import { Legend } from "./legend";
import { labelOf, setHints, unitMarks } from "./marks";
import { typeErrors } from "./minizinc";
import { attempt, dismissOutdated } from "./notice";
import { Problems } from "./problems";
import { type Erasure, eraseRequest, rangeOf, textDocument, unitsRequest } from "./protocol";
import { Server } from "./server";
import { SolutionPanel } from "./solve";
import { solverWithId } from "./solvers";
import { Sources } from "./sources";
import { Storage } from "./storage";
import { Tabs } from "./tabs";

/** How long typing must pause before the model is analysed, in milliseconds. */
const pause = 120;
/** And how much longer before MiniZinc checks it, which costs more. */
const longPause = 400;

/** Counts the edits of the model and its data. */
let revision = 0;

const server: Server = new Server((doc, diagnostics) => {
  problems.show(doc, diagnostics).catch(() => {}); // without its fixes, a problem is still shown
});

const rename = attempt((): Promise<void> => actions.rename());
const writeHint = attempt((hint: Element): Promise<void> => actions.writeHint(view.posAtDOM(hint)));

const sources: Sources = new Sources(
  EditorView.updateListener.of(({ docChanged, selectionSet }) => {
    if (docChanged) {
      revision++;
      dismissOutdated();
      actions.cancelRename();
      problems.expect();
      solution.outdate();
    }
    if (docChanged || selectionSet) schedule(docChanged);
  }),
  [
    unitMarks,
    lintGutter(),
    explainOnHover(server),
    completeUnits(server),
    EditorView.domEventHandlers({
      dblclick: ({ target }) => target instanceof Element && target.matches(".hint") && writeHint(target),
    }),
    keymap.of([
      ...["Ctrl-.", "Cmd-."].map((key) => ({ key, run: attempt(() => actions.showMenu(problems.diagnostics)) })),
      { key: "F2", run: rename },
      { key: "F12", run: attempt(() => actions.goToDefinition()) },
      { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
    ]),
  ],
);
const view = sources.model;

function erase(): Promise<Erasure> {
  const { model, data } = sources.get();
  return server.ask(view.state.doc, eraseRequest, { model, data, dataName: dataName(data) });
}

const actions = new Actions(server, sources);
const problems = new Problems(sources, actions);
const legend = new Legend(view);
const erased = new ErasedText(sources);
const solution = new SolutionPanel(sources, erase);
const storage = new Storage(sources, () => solution.clear());
const showErased = async () => erased.show(await erase());
const results = new Tabs(["units", "erased", "solution"], (name) => name === "erased" && attempt(showErased)());

async function analyse(): Promise<void> {
  storage.remember();
  const { doc } = view.state;
  const analysed = revision;
  try {
    const range = rangeOf(doc, { from: 0, to: doc.length });
    const hints = await server.ask(doc, InlayHintRequest.type, { textDocument, range });
    const units = await server.ask(doc, unitsRequest, { textDocument });
    if (view.state.doc !== doc) return;
    view.dispatch({ effects: setHints(doc, hints ?? []) });
    legend.show(doc, units);
    byId("open-hints", HTMLElement).hidden = !hints?.some((hint) => labelOf(hint).endsWith("?"));
    const erasure = await erase();
    if (analysed !== revision) return;
    if (results.shows("erased")) erased.show(erasure);
    checkTypes(erasure);
  } catch (error) {
    if (view.state.doc !== doc) return;
    problems.fail(error);
    view.dispatch({ effects: setHints(doc, []) });
    legend.show(doc, []);
  }
}

let checking = Promise.resolve();

/** Has MiniZinc look at what mzu has passed. An example needs no check, so a first visit does not load MiniZinc. */
function checkTypes({ files, faults }: Erasure): void {
  const isDue = files.length > 0 && !isExample(sources.get());
  problems.showFaults(faults, isDue ? "due" : "done");
  if (!isDue) return;
  const checked = revision;
  checking = checking.then(async () => {
    await new Promise((resolve) => setTimeout(resolve, checked === revision ? longPause : 0));
    if (checked !== revision) return;
    const errors = await typeErrors(files, solverWithId(sources.solver.value)).catch(() => undefined);
    if (checked === revision) problems.showFaults([...(errors ?? []), ...faults], errors ? "done" : "impossible");
  });
}

let timer: number | undefined;
let edited = false;
let updating = Promise.resolve();

/** Updates run one at a time, so all that is typed during a slow one costs one more. */
function schedule(docChanged: boolean): void {
  edited ||= docChanged;
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    updating = updating.then(async () => {
      while (edited) {
        edited = false;
        await analyse();
      }
      await explainCursor(server, view);
    });
  }, pause);
}

const writeButton = byId("write", HTMLButtonElement);
const writeUnits = attempt(() => {
  sources.tabs.reveal("model");
  return actions.writeUnits(writeButton);
});
writeButton.addEventListener("click", writeUnits);
byId("erase", HTMLButtonElement).addEventListener("click", () => results.reveal("erased"));

byId("rename", HTMLButtonElement).addEventListener("click", rename);
byId("undo", HTMLButtonElement).addEventListener("click", () => undo(sources[sources.shown]));
byId("redo", HTMLButtonElement).addEventListener("click", () => redo(sources[sources.shown]));

ignoreSecondClicks();

/** Tries again what a failed download has left undone. */
const retry = () => problems.areIncomplete && schedule(true);
addEventListener("online", retry);
sources.solver.addEventListener("change", () => schedule(true)); // each solver has its own files to include

const solve = attempt(async () => {
  results.reveal("solution");
  await solution.toggle();
  retry();
});
byId("solve", HTMLButtonElement).addEventListener("click", solve);
addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation(); // an editor would insert a line
    if (!event.repeat) solve();
  },
  { capture: true },
);

await storage.restore();
schedule(true);

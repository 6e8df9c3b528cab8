// The panel that starts and stops a run, and shows how it goes.

import { byId, count, element } from "./dom";
import { cancelLoading, loadModel } from "./minizinc";
import { messageOf } from "./notice";
import type { Erasure, Fault } from "./protocol";
import { type Observer, Run } from "./run";
import { solvers, solverWithId } from "./solvers";
import type { Sources } from "./sources";

/** A model can warn or trace without end. The first and the last messages are shown, as an error comes last. */
const firstMessages = 80;
const lastMessages = 20;

/** How often a run's news is drawn, in milliseconds. A solver can send thousands of solutions a second. */
const tick = 100;

export class SolutionPanel {
  private readonly control = byId("solve", HTMLButtonElement);
  private readonly verdict = byId("verdict", HTMLElement);
  private readonly detail = byId("detail", HTMLElement);
  private readonly warnings = byId("unit-warnings", HTMLElement);
  private readonly output = byId("output", HTMLElement);
  private readonly remarks = byId("solver-remarks", HTMLElement);
  private readonly outdated = byId("outdated", HTMLElement);
  private run: AbortController | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly erase: () => Promise<Erasure>,
  ) {
    sources.solver.append(
      ...solvers.map(({ id, name, unsound }) => new Option(unsound ? `${name} (unreliable)` : name, id)),
    );
    sources.solver.addEventListener("change", () => this.clear());
  }

  /** Starts a run, or stops the one that is going on. */
  async toggle(): Promise<void> {
    if (this.run) {
      cancelLoading();
      return this.finish("Stopped");
    }
    this.clear();
    this.run = new AbortController();
    const stopped = this.run.signal;
    this.say("Checking units…");
    try {
      const verdict = await this.solve(stopped);
      if (!stopped.aborted) this.finish(verdict);
    } catch (error) {
      if (stopped.aborted) return;
      this.finish("Not solved");
      this.remarks.append(element("p", "remark error", messageOf(error)));
    }
  }

  /** Notes that the text is no longer that of the last run. A solution stays in sight, and a failure goes. */
  outdate(): void {
    if (this.run || this.output.hasChildNodes()) this.outdated.hidden = false;
    else this.clear();
  }

  /** Ends any run, and forgets it. */
  clear(): void {
    this.finish("");
    this.outdated.hidden = true;
    for (const area of [this.detail, this.warnings, this.output, this.remarks]) area.replaceChildren();
  }

  private finish(verdict: string): void {
    this.run?.abort();
    this.run = undefined;
    this.say(verdict);
  }

  private say(verdict: string): void {
    const running = this.run !== undefined;
    this.verdict.textContent = verdict;
    this.verdict.classList.toggle("busy", running);
    this.control.textContent = running ? "Stop" : "Solve";
    this.control.classList.toggle("running", running);
  }

  private async solve(stopped: AbortSignal): Promise<string> {
    const chosen = solverWithId(this.sources.solver.value);
    const { files, faults } = await this.erase();
    stopped.throwIfAborted();
    if (files.length === 0) {
      this.remarks.append(...this.sources.describeAll(faults, "error"));
      return "Not solved: fix the errors first";
    }
    const warnings = this.sources.describeAll(faults, "warning");
    if (warnings.length > 0)
      this.warnings.append(
        element("p", "quiet", "The answer is that of the model as it stands, despite this:"),
        ...warnings,
      );

    this.say("Loading MiniZinc…");
    const model = await loadModel(files, (bytes) => {
      if (!stopped.aborted) this.detail.textContent = `${(bytes / 1e6).toFixed(1)} MB`;
    });
    stopped.throwIfAborted();
    this.say("Compiling…");
    return new Run(model, files, this.observer(stopped), stopped).solve(chosen);
  }

  /** Gathers the news of a run, and draws it at each tick and at the end. */
  private observer(stopped: AbortSignal): Observer {
    const start = performance.now();
    const messages: (Fault | string)[] = [];
    let solverName = "";
    let solutions = 0;
    let skipped = 0;
    let newSolution: string | undefined;
    let hasNewMessage = false;
    const draw = () => {
      const seconds = `${((performance.now() - start) / 1000).toFixed(1)} s`;
      const details = [solverName, solutions > 1 && `best of ${solutions} found`, seconds];
      this.detail.textContent = details.filter(Boolean).join(", ");
      if (newSolution !== undefined) this.output.replaceChildren(element("pre", "", newSolution));
      if (hasNewMessage) this.drawMessages(messages, skipped);
      newSolution = undefined;
      hasNewMessage = false;
    };
    const clock = setInterval(draw, tick);
    stopped.addEventListener("abort", () => {
      clearInterval(clock);
      draw();
    });
    return {
      solving: ({ name }) => {
        solverName = name;
        this.say("Solving…");
      },
      solution: (text) => {
        solutions++;
        newSolution = text;
      },
      message: (message) => {
        hasNewMessage = true;
        if (messages.push(message) > firstMessages + lastMessages) skipped += messages.splice(firstMessages, 1).length;
      },
    };
  }

  private drawMessages(messages: (Fault | string)[], skipped: number): void {
    const remarks = messages.map((message) =>
      typeof message === "string" ? element("p", "remark printed", message) : this.sources.describe(message),
    );
    if (skipped > 0)
      remarks.splice(firstMessages, 0, element("p", "remark quiet", `${count(skipped, "message")} left out`));
    this.remarks.replaceChildren(...remarks);
  }
}

// One run of MiniZinc on the erased model: it compiles, takes a solver that can hold the model, and solves.

import type { CompilationProgress, ExitMessage, Model, Status } from "minizinc";
import { faultOf, withWrittenLines } from "./minizinc";
import type { Fault, PlainFile } from "./protocol";
import { type Demands, defaultSolver, demandsOf, doubt, refusal, type Solver, solvers, solversFor } from "./solvers";

const verdicts: Record<Status, string> = {
  OPTIMAL_SOLUTION: "Optimal solution",
  SATISFIED: "Solution found",
  ALL_SOLUTIONS: "Solution found",
  UNSATISFIABLE: "The model has no solution",
  UNBOUNDED: "The objective is unbounded",
  UNSAT_OR_UNBOUNDED: "The model has no solution, or is unbounded",
  UNKNOWN: "No solution found",
  ERROR: "MiniZinc reports an error",
};

/** What is left of a proof that cannot be trusted. */
const unproved: Partial<Record<Status, string>> = {
  OPTIMAL_SOLUTION: "Best solution found, not proved optimal",
  UNSATISFIABLE: "No solution found, but there may be one",
};

export interface Observer {
  solving(solver: Solver): void;
  solution(text: string): void;
  /** A string is what the model or the solver has printed. */
  message(message: Fault | string): void;
}

export class Run {
  constructor(
    private readonly model: Model,
    private readonly files: PlainFile[],
    private readonly observer: Observer,
    private readonly stopped: AbortSignal,
  ) {}

  /** Returns the verdict. With no solver given, the model decides. */
  async solve(chosen: Solver | undefined): Promise<string> {
    const flatZinc = await this.compile(chosen ?? defaultSolver);
    if (flatZinc === undefined) return verdicts.ERROR;
    const demands = demandsOf(flatZinc);
    let [solver, fallback] = chosen ? [chosen] : solversFor(demands);
    const refused = refusal(solver, demands);
    if (refused) {
      const able = solvers.find((other) => !refusal(other, demands));
      throw new Error(`${refused} ${able ? `Choose ${able.name}, or Automatic.` : "Use a larger unit."}`);
    }
    let status = await this.search(solver, demands);
    if (status === "ERROR" && fallback) {
      this.warn(`${solver.name} has failed, so ${fallback.name} takes over.`);
      solver = fallback;
      status = await this.search(solver, demands);
    }
    if (status === "ERROR" && !chosen && demands.floats) {
      this.warn("Of these solvers, only Gecode takes constraints on floats that are not linear.");
    }
    const [weaker, reason] = [unproved[status], doubt(solver, demands)];
    if (!weaker || !reason) return verdicts[status];
    this.warn(reason);
    return weaker;
  }

  private warn(message: string): void {
    this.observer.message({ severity: "warning", file: "", line: 0, message });
  }

  /** Its messages are shown only if it fails, as solving repeats them. */
  private async compile({ id }: Solver): Promise<string | undefined> {
    const held: (Fault | string)[] = [];
    const progress = this.model.compile({ options: { solver: id } });
    const flatZinc = new Promise<string>((resolve) => progress.then(resolve, () => {}));
    if (await this.follow(progress, (message) => held.push(message))) return flatZinc;
    for (const message of held) this.observer.message(message);
    return undefined;
  }

  private async search(solver: Solver, { hasObjective }: Demands): Promise<Status> {
    this.observer.solving(solver);
    let status: Status = "UNKNOWN";
    const options = { solver: solver.id, ...(solver.freeSearch && hasObjective && { "free-search": true }) };
    const progress = this.model.solve({ jsonOutput: false, options });
    progress.on("solution", ({ output }) => {
      status = "SATISFIED";
      this.observer.solution(output.raw ?? output.default ?? output.dzn ?? "");
    });
    progress.on("status", (message) => {
      status = message.status;
    });
    return (await this.follow(progress, (message) => this.observer.message(message))) ? status : "ERROR";
  }

  /** Passes on the messages of a process until it ends, and reports whether it succeeded. */
  private async follow(
    progress: Pick<CompilationProgress, "on" | "cancel">,
    pass: (message: Fault | string) => void,
  ): Promise<boolean> {
    const print = (text: unknown) => {
      const message = typeof text === "string" ? text : JSON.stringify(text);
      if (message?.trim()) pass(withWrittenLines(message, this.files));
    };
    this.stopped.addEventListener("abort", () => progress.cancel());
    progress.on("error", (report) => pass(faultOf(report, this.files)));
    progress.on("warning", (report) => pass(faultOf(report, this.files)));
    progress.on("trace", ({ message }) => print(message));
    progress.on("stderr", (message) => "value" in message && print(message.value));
    const { code, message } = await new Promise<ExitMessage>((resolve) => progress.on("exit", resolve));
    this.stopped.throwIfAborted();
    print(message);
    return code === 0;
  }
}

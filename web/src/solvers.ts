// Which solver can be believed on which model. docs/playground.md has the comparison behind this.
//
// The solvers do not refuse what they cannot hold. Chuffed reads 5000000000 as 705032704, and calls the
// result optimal. So a model is compiled first, and its FlatZinc shows what it asks of a solver.

export interface Solver {
  id: string;
  name: string;
  maxInteger: number;
  floats: boolean;
  /** The bound that it gives to an integer that has none. */
  impliedBound?: number;
  /** Set for one that is known to overlook solutions, so that it can prove nothing. */
  unsound?: true;
  /** Set for one that proves an optimum far sooner if it need not keep to the model's search annotation. */
  freeSearch?: true;
}

const int32 = 2 ** 31 - 2;

const chuffed: Solver = {
  id: "chuffed",
  name: "Chuffed",
  maxInteger: int32,
  floats: false,
  impliedBound: 5e8,
  freeSearch: true,
};
const highs: Solver = { id: "highs", name: "HiGHS", maxInteger: 1e15 - 1, floats: true };

export const solvers: Solver[] = [
  chuffed,
  highs,
  { id: "coin-bc", name: "COIN-BC", maxInteger: int32, floats: true },
  { id: "org.minizinc.gecode_presolver", name: "Gecode", maxInteger: int32, floats: true, unsound: true },
];

export function solverWithId(id: string): Solver | undefined {
  return solvers.find((solver) => solver.id === id);
}

/** Its library keeps global constraints whole, so a model compiles quickly with it. */
export const defaultSolver = chuffed;

export interface Demands {
  /** In magnitude. */
  largestInteger: number;
  floats: boolean;
  unboundedIntegers: boolean;
  linear: boolean;
  hasObjective: boolean;
}

export function demandsOf(flatZinc: string): Demands {
  const code = flatZinc.replace(/"(?:[^"\\]|\\.)*"|%.*/g, "");
  let largestInteger = 0;
  for (const [digits] of code.matchAll(/(?<!\w|\d\.)\d+(?!\w|\.\d)/g)) {
    largestInteger = Math.max(largestInteger, Number(digits));
  }
  return {
    largestInteger,
    floats: /^(array \S+ of )?var [^:]*(float|\d\.\d|\de)/m.test(code),
    unboundedIntegers: /^var int:/m.test(code),
    linear: !/^constraint (?!int_(lin_)?(eq|le|lt)\()/m.test(code),
    hasObjective: !/\bsatisfy;\s*$/.test(code),
  };
}

/** Returns why a solver must not get a model, or undefined. */
export function refusal({ name, floats, maxInteger }: Solver, demands: Demands): string | undefined {
  if (demands.floats && !floats) return `${name} cannot solve a model with float variables.`;
  if (demands.largestInteger <= maxInteger) return undefined;
  const [needed, held] = [demands.largestInteger, maxInteger].map((n) => n.toLocaleString("en"));
  return `The model needs the number ${needed}, and ${name} is reliable only up to ${held}.`;
}

/** Returns the solvers to try in turn. Chuffed is the quicker on most models, but guesses at missing bounds. */
export function solversFor(demands: Demands): [Solver, ...Solver[]] {
  if (refusal(chuffed, demands) || (demands.unboundedIntegers && demands.linear)) return [highs];
  return demands.unboundedIntegers ? [chuffed, highs] : [chuffed];
}

/** Returns why a solver's word that there is no solution, or no better one, is no proof; or undefined. */
export function doubt({ name, unsound, impliedBound }: Solver, demands: Demands): string | undefined {
  if (unsound) return `This build of ${name} overlooks solutions of some models. Confirm with another solver.`;
  if (!impliedBound || !demands.unboundedIntegers) return undefined;
  const bound = impliedBound.toLocaleString("en");
  return `A variable has no bounds, and ${name} tried no value beyond ±${bound}. Give each \`var int\` a range.`;
}

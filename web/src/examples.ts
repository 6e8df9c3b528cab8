import ferry from "../examples/ferry.mzn";
import kitchenData from "../examples/kitchen.dzn";
import kitchen from "../examples/kitchen.mzn";
import stall from "../examples/stall.mzn";
import van from "../examples/van.mzn";
import { type Project, sameText } from "./project";

interface Example extends Project {
  title: string;
}

export const examples: [Example, ...Example[]] = [
  { title: "Van: a hidden bug", model: van, data: "" },
  { title: "Kitchen: times and data", model: kitchen, data: kitchenData },
  { title: "Ferry: conversions", model: ferry, data: "" },
  { title: "Stall: a unit error", model: stall, data: "" },
  { title: "Empty", model: "", data: "" },
];

export function isExample(project: Project): boolean {
  return examples.some((example) => sameText(example, project));
}

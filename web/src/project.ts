import { type FileForm, isFileForm } from "./encoding";

export const parts = ["model", "data"] as const;
export type Part = (typeof parts)[number];

/** What the two editors hold, with the choice of solver and the files that the texts came from. */
export interface Project extends Record<Part, string> {
  solver?: string;
  files?: Partial<Record<Part, FileForm>>;
}

/** The most text that the playground opens, from a file or a link. */
export const maxMegabytes = 4;
export const maxBytes = maxMegabytes * 1_000_000;

/** Checks what JSON.parse made of a link or a draft. */
export function isProject(value: unknown): value is Project {
  const { model, data, solver = "", files }: Partial<Record<keyof Project, unknown>> = Object(value);
  return (
    [model, data, solver].every((text) => typeof text === "string") && Object.values(files ?? {}).every(isFileForm)
  );
}

export function sameText(a: Project, b: Project): boolean {
  return a.model === b.model && a.data === b.data;
}

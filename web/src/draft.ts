// What outlives a reload: the present project, and those that it has replaced.

import { isProject, type Project } from "./project";

const presentKey = "mzu-draft";
const replacedKey = "mzu-replaced";
/** Holds 1 or 0. One overwrites the other in place, so a full storage can still say that it is behind. */
const completeKey = "mzu-complete";

export interface Draft {
  present: Project | undefined;
  replaced: Project[];
}

export function readDraft(): Draft & { isComplete: boolean } {
  try {
    const parse = (key: string): unknown => JSON.parse(sessionStorage.getItem(key) ?? "null");
    const [present, replaced] = [parse(presentKey), parse(replacedKey)];
    return {
      present: isProject(present) ? present : undefined,
      replaced: Array.isArray(replaced) ? replaced.filter(isProject) : [],
      isComplete: parse(completeKey) !== 0,
    };
  } catch {
    return { present: undefined, replaced: [], isComplete: true }; // the browser's settings forbid storage
  }
}

/** Reports whether the browser took all of it. If there is room for only one, the present project gets it. */
export function writeDraft({ present, replaced }: Draft): boolean {
  try {
    sessionStorage.setItem(completeKey, "0");
    const old = sessionStorage.getItem(replacedKey) ?? "[]";
    sessionStorage.removeItem(replacedKey);
    try {
      sessionStorage.setItem(presentKey, JSON.stringify(present));
      sessionStorage.setItem(replacedKey, JSON.stringify(replaced));
    } catch (error) {
      sessionStorage.setItem(replacedKey, old);
      throw error;
    }
    sessionStorage.setItem(completeKey, "1");
    return true;
  } catch {
    return false;
  }
}

// The one message that floats above the page.

import { button, byId, element, prose } from "./dom";

/** How long a message stays, in milliseconds. */
const readingTime = (message: string) => 5000 + 60 * message.length;

const area = byId("notice", HTMLElement);
let timer: number | undefined;

function dismiss(): void {
  clearTimeout(timer);
  area.replaceChildren();
}

/** Removes a failure or an offer to undo. Neither holds once the user has gone on to something else. */
export function dismissOutdated(): void {
  if (!area.querySelector(".news")) dismiss();
}

function show(kind: "news" | "offer" | "failure", message: string, ...controls: HTMLElement[]): void {
  const close = button("close", "×", dismiss);
  close.ariaLabel = "Dismiss";
  // The server's messages begin in lower case, and so do the names of mzu and of files.
  const sentence = message.replace(/^(?!mzu |\S*\.\w)[a-z]/, (first) => first.toUpperCase());
  const notice = element("div", kind, element("p", "", ...prose(sentence)), ...controls, close);
  if (kind === "failure") notice.role = "alert";
  dismiss();
  area.append(notice);
}

/** Shows a message for a while. */
export function tell(message: string): void {
  show("news", message);
  timer = window.setTimeout(dismiss, readingTime(message));
}

/** Shows a message with a button that takes back what it reports. */
export function offerUndo(message: string, undo: () => void): void {
  const takeBack = () => {
    dismiss();
    undo();
  };
  show("offer", message, button("", "Undo", takeBack));
}

export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /[.!?]$/.test(message) ? message : `${message}.`;
}

/** Shows an error until it is dismissed or outdated. */
export function complain(error: unknown): void {
  show("failure", messageOf(error));
}

/** Makes an event handler of a task whose failure the user should hear of. */
export function attempt<Args extends unknown[]>(task: (...args: Args) => Promise<void>): (...args: Args) => true {
  return (...args) => {
    if (area.querySelector(".failure")) dismiss();
    task(...args).catch(complain);
    return true;
  };
}

/** Returns the element of index.html that has this id. */
export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} with the id ${id}.`);
  return found;
}

/** Makes an element. A string among its children is always text, never HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Makes the nodes of a message, in which backquotes mark code. */
export function prose(message: string): (Node | string)[] {
  return message.split(/`([^`]+)`/).map((part, i) => (i % 2 === 0 ? part : element("code", "", part)));
}

export function button(className: string, label: string, press: () => void): HTMLButtonElement {
  const made = element("button", className, ...prose(label));
  made.type = "button";
  made.addEventListener("click", press);
  return made;
}

/** The second half of a double click would stop the run that the first began, or hit what took the button's place. */
export function ignoreSecondClicks(): void {
  const ignore = (event: MouseEvent) => {
    const hit = event.target instanceof Element && event.target.closest("button:not(.repeats), dialog");
    if (!hit || event.detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("mousedown", ignore, { capture: true });
  addEventListener("click", ignore, { capture: true });
}

/** Returns where an arrow key, Home or End leads from the focused one of these items. */
export function neighbour<T extends Element>(items: T[], key: string): T | undefined {
  const at = items.findIndex((item) => item.matches(":focus"));
  const next = (at + 1) % items.length;
  const targets: Record<string, number> = {
    ArrowDown: next,
    ArrowRight: next,
    ArrowUp: at - 1,
    ArrowLeft: at - 1,
    Home: 0,
    End: -1,
  };
  const target = targets[key];
  return target === undefined ? undefined : items.at(target);
}

export function count(n: number, noun: string): string {
  return `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
}

import { button, element, neighbour, prose } from "./dom";

const margin = 8;

/** Lets the user pick one of some items, in a menu below a place on the screen. */
export function pick<Item extends { title: string; sample?: string }>(
  items: Item[],
  place: { left: number; bottom: number },
): Promise<Item | undefined> {
  let picked: Item | undefined;
  const menu = element("dialog", "menu");
  const entries = items.map((item) => {
    const entry = button("", item.title, () => {
      picked = item;
      menu.close();
    });
    if (item.sample) entry.append(element("small", "quiet", ...prose(item.sample)));
    return entry;
  });
  menu.ariaLabel = "Actions";
  menu.append(...entries);
  menu.addEventListener("click", ({ target }) => target === menu && menu.close()); // on the backdrop
  menu.addEventListener("keydown", (event) => {
    const next = neighbour(entries, event.key);
    if (next) event.preventDefault();
    next?.focus();
  });
  document.body.append(menu);
  menu.showModal();
  const within = (wanted: number, room: number) => `${Math.max(margin, Math.min(wanted, room - margin))}px`;
  menu.style.left = within(place.left, innerWidth - menu.offsetWidth);
  menu.style.top = within(place.bottom + margin / 2, innerHeight - menu.offsetHeight);
  return new Promise((resolve) => {
    menu.addEventListener("close", () => {
      menu.remove();
      resolve(picked);
    });
  });
}

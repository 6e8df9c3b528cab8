"use strict";

for (const model of document.querySelectorAll(".model")) {
  const buttons = [...model.querySelectorAll(".units button")];
  if (buttons.length === 0) continue;
  const buttonOf = new Map(buttons.map(button => [button.value, button]));
  const status = model.querySelector("[role=status]");
  const next = model.querySelector(".next");
  const invitation = status.textContent;
  let chosen = null; // a button
  let pieces = [];   // of text in its unit
  let visited = -1;  // an index into pieces

  const nameOf = button => button.querySelector("code").textContent;

  // Choosing the chosen unit again, or null, clears the choice.
  function choose(button) {
    for (const piece of pieces) piece.classList.remove("chosen", "visited");
    chosen?.setAttribute("aria-pressed", "false");
    chosen = button === chosen ? null : button;
    chosen?.setAttribute("aria-pressed", "true");
    pieces = chosen ? model.querySelectorAll(`[data-key="${chosen.value}"]`) : [];
    visited = -1;
    for (const piece of pieces) piece.classList.add("chosen");
    model.classList.toggle("choosing", chosen !== null);
    next.hidden = pieces.length === 0;
    status.textContent = chosen ? `Uses of ${nameOf(chosen)}` : invitation;
  }

  function visitNext() {
    pieces[visited]?.classList.remove("visited");
    visited = (visited + 1) % pieces.length;
    const piece = pieces[visited];
    piece.classList.add("visited");
    piece.closest("details")?.setAttribute("open", "");
    piece.scrollIntoView({ block: "center" });
    status.textContent = `${nameOf(chosen)} on line ${piece.parentElement.dataset.line}`;
  }

  // The legend is one stop for the Tab key, however long it is; arrows move within it.
  function makeTabStop(stop) {
    for (const button of buttons) button.tabIndex = button === stop ? 0 : -1;
  }

  makeTabStop(buttons[0]);
  model.addEventListener("click", ({ target }) => {
    const button = target.closest(".units button") ?? buttonOf.get(target.dataset.key);
    if (target === next) {
      visitNext();
    } else if (button && (!target.dataset.key || getSelection().isCollapsed)) {
      choose(button);
      makeTabStop(button);
      button.focus({ preventScroll: true });
      const list = button.parentElement;
      const offset = button.offsetTop - list.offsetTop;
      list.scrollTop = Math.min(offset, Math.max(list.scrollTop, offset + button.offsetHeight - list.clientHeight));
    }
  });
  model.addEventListener("mouseover", ({ target }) => {
    if (target.dataset.key) target.title = nameOf(buttonOf.get(target.dataset.key));
  });
  model.addEventListener("keydown", event => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const at = buttons.indexOf(event.target);
    const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: buttons.length - 1 }[event.key];
    if (event.key === "Escape") {
      choose(null);
    } else if (event.key === "n" && pieces.length > 0) {
      visitNext();
    } else if (at >= 0 && buttons[to]) {
      event.preventDefault();
      makeTabStop(buttons[to]);
      buttons[to].focus();
    }
  });
}

import { t } from "../../text/messages/messages.ts";

const PANES = [t`Grammar`, t`About the grammar`, t`Results`, t`Inspector`];

/** What takes the focus in a pane, best first. */
const CANDIDATES = [
  ".cm-content, [role=grid], [role=toolbar] button",
  "[role=tabpanel] :is(input, [tabindex='0'], button)",
  "[aria-selected=true]",
];

/** Puts the focus on the main thing in a pane, once that has been drawn. */
export function focusPane(name: string): void {
  setTimeout(() => {
    const pane = paneNamed(name);
    if (!pane) return;
    const found = CANDIDATES.flatMap((selector) => [
      ...pane.querySelectorAll<HTMLElement>(selector),
    ]);
    found.find(isShown)?.focus();
    const unfilled = found.find(
      (element) => element.matches("[role=grid][hidden]") && isShown(element.parentElement!),
    );
    if (unfilled) focusOnceFilled(unfilled);
  }, 100);
}

export function nextPane(step: number): void {
  const shown = PANES.filter(paneNamed);
  const current = shown.indexOf(document.activeElement?.closest("section")?.ariaLabel ?? "");
  focusPane(shown.at((current + step) % shown.length)!);
}

function paneNamed(name: string): Element | null {
  return document.querySelector(`section[aria-label="${name}"]`);
}

function isShown(element: Element): boolean {
  return element.checkVisibility() && !element.closest("[inert]");
}

/** A grid is hidden until the worker sends its lines. It then takes the focus, unless the user has gone on. */
function focusOnceFilled(grid: HTMLElement): void {
  const waiting = new AbortController();
  const stop = (): void => {
    observer.disconnect();
    waiting.abort();
  };
  const observer = new MutationObserver(() => {
    stop();
    grid.focus();
  });
  observer.observe(grid, { attributeFilter: ["hidden"] });
  for (const type of ["keydown", "input", "pointerdown", "focusin"])
    document.addEventListener(type, stop, { capture: true, signal: waiting.signal });
}

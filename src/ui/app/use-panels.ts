import { create } from "zustand";
import { t } from "../../text/messages/messages.ts";
import { useEngine } from "../state/engine.ts";
import { notify } from "../widgets/notices.ts";

export type Panels = typeof import("./panels.ts");

/** The editor waits no longer than this many milliseconds for the corpus. */
const PATIENCE = 1000;

export const usePanels = create<{ panels?: Panels }>(() => ({}));

/** Loads the rest of the interface once the corpus is drawn, so that the two do not compete. */
export function loadPanels(): void {
  const load = (): void => {
    stop();
    clearTimeout(timer);
    import("./panels.ts").then(
      (panels) => usePanels.setState({ panels }),
      () =>
        notify(t`Part of Grappe could not be loaded.`, "error", {
          title: t`Reload`,
          run: () => location.reload(),
        }),
    );
  };
  const check = (): void => {
    const { preview, analysed } = useEngine.getState();
    if (preview ?? analysed) setTimeout(load);
  };
  const stop = useEngine.subscribe(check);
  const timer = setTimeout(load, PATIENCE);
  check();
}

import { registerSW } from "virtual:pwa-register";
import { t } from "../../text/messages/messages.ts";
import { useEngine } from "../state/engine.ts";
import { save } from "../storage/autosave.ts";
import { notify } from "../widgets/notices.ts";

/** Has the browser keep the whole app, once the first results are in and the network is free. */
export function workOffline(): void {
  const stop = useEngine.subscribe(({ analysed }) => {
    if (!analysed) return;
    stop();
    const update = registerSW({
      immediate: true,
      onNeedRefresh: () =>
        notify(t`A newer Grappe is ready.`, "info", {
          title: t`Reload`,
          run: () => void save().then(() => update()),
        }),
    });
  });
}

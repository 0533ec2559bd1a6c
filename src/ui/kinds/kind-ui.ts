import type { Extension } from "@codemirror/state";
import { type ComponentType, useEffect } from "react";
import { create } from "zustand";
import { t } from "../../text/messages/messages.ts";
import { notify } from "../widgets/notices.ts";

/** How a kind of grammar shows in the page: the default export of `ui.tsx` in its folder here. */
export interface KindUi {
  /** The content of its tab among the results. */
  Panel?: ComponentType;
  /** Highlighting and help for one of its files, in the shared editor. */
  language?(path: string): Extension;
  /** Shown instead of the shared editor, for a file that is not edited as text. */
  editor?(path: string): ComponentType<{ path: string }> | undefined;
}

const LOADERS = import.meta.glob<KindUi>("./*/ui.tsx", { import: "default" });
const useLoaded = create<Partial<Record<string, KindUi>>>(() => ({}));

/** Undefined until it has loaded. A kind that has no interface of its own gives an empty one. */
export function useKindUi(id: string | undefined): KindUi | undefined {
  const ui = useLoaded((loaded) => (id === undefined ? undefined : loaded[id]));
  useEffect(() => {
    if (id === undefined || ui) return;
    (LOADERS[`./${id}/ui.tsx`]?.() ?? Promise.resolve({})).then(
      (loaded) => useLoaded.setState({ [id]: loaded }),
      () =>
        notify(t`Part of Grappe could not be loaded.`, "error", {
          title: t`Reload`,
          run: () => location.reload(),
        }),
    );
  }, [id, ui]);
  return ui;
}

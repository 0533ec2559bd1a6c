// Someone with only a list of terms is spared the tools for rules, until there are rules or they ask.
import { create } from "zustand";
import { kindOf, KINDS } from "../../project/kinds/registry.ts";
import type { SourceFile } from "../../compounds/compile/sources.ts";
import { preferences } from "../state/preferences.ts";
import { type ResultsTab, useWorkspace } from "../state/workspace.ts";

const PLAIN_TABS: ResultsTab[] = ["overview", "corpus", "concordance", "review", "kind:indexing"];

const useAsked = create(() => ({ asked: preferences.getItem("rule tools") === "shown" }));

export function isPlainTab(tab: ResultsTab): boolean {
  return PLAIN_TABS.includes(tab);
}

function holdsRules({ path, text }: SourceFile): boolean {
  const kind = KINDS.get(kindOf(path) ?? "");
  return kind ? !kind.always : /\.rules$/i.test(path) && /->|→|<[^<>]+>/.test(text);
}

export function useHasRules(): boolean {
  return useWorkspace(({ project }) => project?.files.some(holdsRules) ?? true);
}

/** A command that shows one of the tools also brings the others. */
export function useRuleTools(): boolean {
  const isInUse = useWorkspace(
    ({ resultsTab, grammarTab }) => !isPlainTab(resultsTab) || grammarTab !== "problems",
  );
  return [useHasRules(), useAsked().asked, isInUse].includes(true);
}

export function showRuleTools(asked: boolean): void {
  preferences.setItem("rule tools", asked ? "shown" : "hidden");
  useAsked.setState({ asked });
  if (!asked)
    useWorkspace.setState(({ resultsTab }) => ({
      grammarTab: "problems",
      resultsTab: isPlainTab(resultsTab) ? resultsTab : "overview",
    }));
}

import { proxy, wrap } from "comlink";
import { create } from "zustand";
import type { Diagnostic } from "../../compounds/diagnostic.ts";
import type { ExampleResult } from "../../compounds/examples.ts";
import type { SessionEvent } from "../../project/session.ts";
import type { Summary } from "../../project/summary.ts";
import type { Port } from "../../worker/port.ts";
import type { ViewArguments, ViewName, ViewResult } from "../../worker/views.ts";
import { useWorkspace } from "./workspace.ts";

/** What the worker has said so far. Each part carries the revision that it is about. */
interface EngineState {
  /** Of the latest edit. */
  revision: number;
  compiled?: { revision: number; ok: boolean; diagnostics: Diagnostic[] };
  analysed?: { revision: number; summary: Summary; examples: ExampleResult[] };
  failure?: string;
}

export const useEngine = create<EngineState>(() => ({ revision: 0 }));

const port = wrap<Port>(
  new Worker(new URL("../../worker/worker.ts", import.meta.url), { type: "module" }),
);

/** Sends every change of the open project to the worker. */
export function connectEngine(): void {
  void port.start(new URL("lexicons/", document.baseURI).href, proxy(receive));
  useWorkspace.subscribe(({ project }, { project: before }) => {
    if (!project || project === before) return;
    const revision = useEngine.getState().revision + 1;
    useEngine.setState({ revision, failure: undefined });
    const documents = project.documents === before?.documents ? undefined : project.documents;
    port
      .update({ revision, files: project.files, documents })
      .catch((error: Error) => useEngine.setState({ failure: error.message }));
  });
}

function receive(event: SessionEvent): void {
  if (event.type === "compiled") useEngine.setState({ compiled: event });
  else if (event.type === "analysed") useEngine.setState({ analysed: event });
}

/** Asks about the results in view. Gives null if newer ones have replaced them meanwhile. */
export async function ask<Name extends ViewName>(
  name: Name,
  ...args: ViewArguments<Name>
): Promise<{ value: ViewResult<Name> } | null> {
  const revision = useEngine.getState().analysed?.revision;
  if (revision === undefined) return null;
  return (await port.view(revision, name, args)) as { value: ViewResult<Name> } | null;
}

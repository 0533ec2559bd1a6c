import { useEffect, useRef, useState } from "react";
import type { Arguments, Outcome } from "../../worker/views.ts";
import { ask, useEngine } from "../state/engine.ts";

/** Milliseconds between two questions about progress. */
const POLL = 200;
let lastJob = 0;

/** A view of a kind, and how the work on it stands. */
export interface KindAnswer<View> {
  /** The last answer, which stays until the next comes, and what was asked for it. */
  value?: Outcome<View>;
  args?: Arguments<View>;
  /** The share done of work that is taking a while. */
  progress?: number;
  failure?: string;
  /** Nothing is asked from `cancel` until `resume`. */
  cancelled: boolean;
  cancel(): void;
  resume(): void;
}

export interface KindClient<Views> {
  /** Asks once. Gives undefined if newer results have come meanwhile. */
  ask<Name extends keyof Views & string>(
    name: Name,
    ...args: Arguments<Views[Name]>
  ): Promise<{ value: Outcome<Views[Name]> } | undefined>;
  /** Asks again whenever the results or the arguments change. Without arguments nothing is asked. */
  useView<Name extends keyof Views & string>(
    name: Name,
    args: Arguments<Views[Name]> | undefined,
  ): KindAnswer<Views[Name]>;
}

/** The page's way to the views of a kind: `kindClient<typeof kind.views>("graphs")`. */
export function kindClient<Views>(id: string): KindClient<Views> {
  return {
    ask: async (name, ...args) =>
      (await ask("kindView", ++lastJob, id, name, args))?.value as never,
    useView: (name, args) => useKindView(id, name, args),
  };
}

function useKindView<View>(
  id: string,
  name: string,
  args: Arguments<View> | undefined,
): KindAnswer<View> {
  const analysed = useEngine((state) => state.analysed);
  const [answer, setAnswer] = useState<Pick<KindAnswer<View>, "value" | "args" | "failure">>({});
  const [progress, setProgress] = useState<number>();
  const [cancelled, setCancelled] = useState(false);
  const line = useRef<{ analysed: unknown; tail: Promise<unknown> }>(null);
  const key = JSON.stringify(args) as string | undefined;

  useEffect(() => {
    if (key === undefined || !analysed || cancelled) return;
    const job = ++lastJob;
    let state: "waiting" | "running" | "over" = "waiting";
    const poll = setInterval(
      () =>
        void ask("jobProgress", job).then(
          (reply) => state === "running" && setProgress(reply?.value),
        ),
      POLL,
    );
    const finish = (): void => {
      state = "over";
      clearInterval(poll);
      setProgress(undefined);
    };
    const request = async (): Promise<void> => {
      if (state !== "waiting") return;
      state = "running";
      const asked = JSON.parse(key) as Arguments<View>;
      try {
        const reply = (await ask("kindView", job, id, name, asked))?.value;
        if (reply) setAnswer({ value: reply.value as Outcome<View>, args: asked });
      } catch (error) {
        setAnswer({ failure: (error as Error).message });
      }
      finish();
    };
    // One request is out at a time, but one about older results may never be answered.
    const ahead = line.current?.analysed === analysed ? line.current.tail : Promise.resolve();
    line.current = { analysed, tail: ahead.then(request) };
    return () => {
      if (state === "running") void ask("cancelJob", job);
      finish();
    };
  }, [id, name, key, analysed, cancelled]);

  return {
    ...(key !== undefined && answer),
    progress,
    cancelled,
    cancel: () => setCancelled(true),
    resume: () => setCancelled(false),
  };
}

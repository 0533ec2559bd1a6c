import { useLayoutEffect, useRef, useState } from "react";
import { t } from "../../text/messages/messages.ts";
import type { ViewRequest } from "../../worker/port.ts";
import type { Arguments, Outcome, Views } from "../../worker/views.ts";
import { notify } from "../widgets/notices.ts";
import { ask, type EngineState, useEngine, viewsShown } from "./engine.ts";

export interface Answer<Name extends keyof Views> {
  value: Outcome<Views[Name]>;
  /** What was asked, which may lag behind what is being asked now. */
  args: Arguments<Views[Name]>;
}

/** For a view that is hidden or at the side, so that the main one is drawn first. */
export const ASIDE_DELAY = 100;

/**
 * A view of the current results, asked again when they or the arguments change. The last answer
 * stays until the next comes. One request is out at a time, so a fast scroll or scrub builds no
 * queue. Without arguments nothing is asked. A costly view that can lag gives a `delay` in
 * milliseconds, and is asked again only once the results have stayed the same for so long.
 */
export function useView<Name extends keyof Views>(
  name: Name,
  args: Arguments<Views[Name]> | undefined,
  delay = 0,
): Answer<Name> | undefined {
  const ready = useEngine((state) => state.analysed !== undefined);
  const [answer, setAnswer] = useState<Answer<Name>>();
  const line = useRef<{ analysed: unknown; tail: Promise<void> }>(null);
  const key = JSON.stringify(args) as string | undefined;

  // Asked before the browser paints, so that the worker does not wait for that. New results draw
  // nothing until their answer comes.
  useLayoutEffect(() => {
    if (key === undefined) return;
    let wanted: unknown;
    const follow = ({ analysed }: EngineState): void => {
      if (analysed === wanted) return;
      wanted = analysed;
      if (!analysed) return;
      const asked = JSON.parse(key) as Arguments<Views[Name]>;
      const given = analysed.answers.get(name + key) as Outcome<Views[Name]> | undefined;
      // It must not overtake a request that is out, whose answer would then replace it.
      if (given !== undefined && line.current?.analysed !== analysed)
        return setAnswer({ value: given, args: asked });
      const wait = line.current && line.current.analysed !== analysed ? delay : 0;
      const request = async (): Promise<void> => {
        // Even with no delay, React first renders the new results, which may change the arguments.
        await (wait > 0 && new Promise((resolve) => setTimeout(resolve, wait)));
        if (wanted !== analysed) return;
        const reply = await ask(name, ...asked);
        if (reply) setAnswer({ value: reply.value, args: asked });
      };
      // A request about older results may never be answered, if its worker has died.
      const ahead = line.current?.analysed === analysed ? line.current.tail : Promise.resolve();
      const tail = ahead
        .then(request)
        .catch((error: Error) => notify(t`This view failed: ${error.message}`, "error"));
      line.current = { analysed, tail };
    };
    follow(useEngine.getState());
    const stop = useEngine.subscribe(follow);
    const shown: ViewRequest = [name, key];
    if (delay === 0) viewsShown.add(shown);
    return () => {
      wanted = undefined;
      viewsShown.delete(shown);
      stop();
    };
  }, [name, key, delay]);
  return key === undefined || !ready ? undefined : answer;
}

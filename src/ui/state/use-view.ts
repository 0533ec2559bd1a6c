import { useEffect, useState } from "react";
import type { ViewArguments, ViewName, ViewResult } from "../../worker/views.ts";
import { ask, useEngine } from "./engine.ts";

interface Answer<Name extends ViewName> {
  value: ViewResult<Name>;
  args: ViewArguments<Name>;
}

/**
 * A view of the current results, asked again when they or the arguments change. The last answer
 * stays until the next comes, and late ones are dropped. Without arguments nothing is asked.
 */
export function useView<Name extends ViewName>(
  name: Name,
  args: ViewArguments<Name> | undefined,
): Answer<Name> | undefined {
  const revision = useEngine((state) => state.analysed?.revision);
  const [answer, setAnswer] = useState<Answer<Name>>();
  const key = JSON.stringify(args);
  useEffect(() => {
    if (key === undefined) return;
    let current = true;
    const asked = JSON.parse(key) as ViewArguments<Name>;
    void ask(name, ...asked).then((reply) => {
      if (current && reply) setAnswer({ value: reply.value, args: asked });
    });
    return () => {
      current = false;
    };
  }, [name, key, revision]);
  return key === undefined || revision === undefined ? undefined : answer;
}

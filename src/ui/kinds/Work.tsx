import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
import type { KindAnswer } from "./use-kind-view.ts";

/** How the work on a view stands: its progress with a way to cancel it, or why it has stopped. */
export function Work({
  label,
  answer,
}: {
  label: string;
  answer: Omit<KindAnswer<never>, "value" | "args">;
}): ReactNode {
  const { progress, failure, cancelled, cancel, resume } = answer;
  if (failure !== undefined)
    return <p className="bar error" role="alert">{t`${label} failed: ${failure}`}</p>;
  if (cancelled)
    return (
      <p className="bar">
        {t`${label} was cancelled.`} <button onClick={resume}>{t`Resume`}</button>
      </p>
    );
  return (
    progress !== undefined && (
      <p className="bar">
        {label}… <progress aria-label={label} value={progress} />{" "}
        <button onClick={cancel}>{t`Cancel`}</button>
      </p>
    )
  );
}

import type { ReactNode } from "react";
import { t } from "../../../text/messages/messages.ts";
import { TextField } from "../controls.tsx";
import { useTerm, useView } from "./client.ts";

/** The term in view, which at first is the grammar's first example, and the field that changes it. */
export function useTermField(): [text: string, field: ReactNode] {
  const suggestions = useView("suggestions", []).value ?? [];
  const text = useTerm(({ typed }) => typed) ?? suggestions[0] ?? "";
  return [
    text,
    <TextField
      label={t`Term`}
      value={text}
      suggestions={suggestions}
      onChange={(typed) => useTerm.setState({ typed })}
    />,
  ];
}

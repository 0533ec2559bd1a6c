import { type ReactNode, useId } from "react";
import { useView } from "../state/use-view.ts";

/** A field for a rule's name, which suggests those of the grammar. */
export function RulePicker(props: {
  label: string;
  placeholder: string;
  value: string;
  onChange(name: string): void;
}): ReactNode {
  const list = useId();
  const names = useView("ruleNames", [props.value])?.value;
  return (
    <>
      <input
        aria-label={props.label}
        placeholder={props.placeholder}
        list={list}
        spellCheck={false}
        value={props.value}
        onChange={(event) => props.onChange(event.target.value)}
      />
      <datalist id={list}>
        {names?.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}

// The controls that the panels of all kinds share.
import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { named, t } from "../../text/messages/messages.ts";
import { IconButton } from "../widgets/controls.tsx";
import "./kinds.css";

/** A row of buttons of which one is pressed. */
export function Choice<Value extends string>(props: {
  label: string;
  value: Value;
  options: readonly Value[];
  onChange(value: Value): void;
}): ReactNode {
  return (
    <div className="choice" role="group" aria-label={props.label}>
      {props.options.map((option) => (
        <button
          key={option}
          aria-pressed={option === props.value}
          onClick={() => props.onChange(option)}
        >
          {named(option)}
        </button>
      ))}
    </div>
  );
}

export function Switch(props: {
  label: string;
  on: boolean;
  onChange(on: boolean): void;
}): ReactNode {
  return (
    <label className="inline">
      <input
        type="checkbox"
        checked={props.on}
        onChange={(event) => props.onChange(event.target.checked)}
      />
      {props.label}
    </label>
  );
}

export function TextField(props: {
  label: string;
  value: string;
  placeholder?: string;
  suggestions?: readonly string[];
  onChange(value: string): void;
}): ReactNode {
  const { label, value, placeholder = label, suggestions } = props;
  return (
    <>
      <input
        className="grow"
        type="text"
        spellCheck={false}
        aria-label={label}
        placeholder={placeholder}
        value={value}
        onChange={(event) => props.onChange(event.target.value)}
      />
      {suggestions && suggestions.length > 0 && (
        <select
          className="pick"
          aria-label={t`Pick from the project: ${label}`}
          value=""
          onChange={(event) => props.onChange(event.target.value)}
        >
          <option value="" disabled>{t`Pick…`}</option>
          {suggestions.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      )}
    </>
  );
}

/** Moves through numbered things, counted from 0. With `slider`, they can be scrubbed too. */
export function Turner(props: {
  noun: string;
  index: number;
  length: number;
  slider?: boolean;
  onChange(index: number): void;
}): ReactNode {
  const { noun, index, length, onChange } = props;
  return (
    <span className={props.slider ? "inline grow" : "inline"}>
      <IconButton
        icon={ChevronLeft}
        title={t`Previous ${noun}`}
        disabled={index <= 0}
        onClick={() => onChange(index - 1)}
      />
      <span className="turner">
        {noun} {Math.min(index + 1, length)}
        {props.slider && t` of ${length}`}
      </span>
      <IconButton
        icon={ChevronRight}
        title={t`Next ${noun}`}
        disabled={index + 1 >= length}
        onClick={() => onChange(index + 1)}
      />
      {props.slider && (
        <input
          className="grow"
          type="range"
          aria-label={noun}
          min={1}
          max={length}
          value={index + 1}
          onChange={(event) => onChange(Number(event.target.value) - 1)}
        />
      )}
    </span>
  );
}

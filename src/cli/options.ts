// Options that several commands take.
import { type Command, InvalidArgumentError, Option } from "commander";
import { say } from "./messages.ts";

export function wholeNumber(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(value);
}

/** Gathers the values of an option that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Any other option keeps its last value, where the user may think that both count. */
export function warnOfRepeats(command: Command): void {
  for (const option of command.options) {
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value?: string) => {
      const gathers = Array.isArray(command.getOptionValue(option.attributeName()));
      if (earlier !== undefined && earlier !== value && !gathers)
        say(`warning: ${option.long} takes one value, so "${value}" replaces "${earlier}"`);
      earlier = value;
    });
  }
}

export function plainFormat(): Option {
  return new Option("--format <FORMAT>", "the output format")
    .choices(["text", "jsonl"])
    .default("text");
}

export const BOM = "\ufeff";

export function bomOption(): Option {
  return new Option(
    "--bom",
    "begin CSV with a byte-order mark, so that Excel opens it with its accents",
  );
}

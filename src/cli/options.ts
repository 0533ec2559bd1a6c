// Options that several commands take.
import { InvalidArgumentError, Option } from "commander";

export function wholeNumber(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(value);
}

/** Gathers the values of an option that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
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

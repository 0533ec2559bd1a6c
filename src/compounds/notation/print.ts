import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import type { Schema } from "../../features/schema.ts";
import { POSITIONS } from "../../features/values.ts";
import { type Block, CHOSEN, type Pattern, type Spec } from "../model.ts";

/** A compiled term back in the notation. */
export function printTerm(term: Pattern, schema: Schema): string {
  const block = printBlock(term.block, schema);
  const head = block && `${block} `;
  const nested = (child: Pattern): string =>
    child.kind === "sequence" ? `(${printTerm(child, schema)})` : printTerm(child, schema);
  switch (term.kind) {
    case "sequence":
      return head + term.terms.map(nested).join(" ");
    case "choice":
      return `(${head}${term.terms.map((option) => printTerm(option, schema)).join(" + ")})`;
    case "repeat": {
      const { min, max, terms } = term;
      const inner = terms[0].kind === "repeat" ? `(${nested(terms[0])})` : nested(terms[0]);
      return inner + (min === 0 && max === 1 ? "?" : `*${min}..${max}`);
    }
    case "lookup":
      return `~${term.name}(${term.args.map((each) => printTerm(each, schema)).join(", ")})${block}`;
    default:
      return printName(term) + block;
  }
}

/** A term without its features or its children. */
export function printName(term: Pattern): string {
  switch (term.kind) {
    case "word":
      return term.text;
    case "literal":
      return JSON.stringify(term.text);
    case "any":
      return "<>";
    case "call":
      return `<${term.text}>`;
    case "variable":
      return term.only ? `${term.name}=${printName(term.only)}` : term.name;
    case "lookup":
      return `~${term.name}(…)`;
    case "parameter":
      return `$${term.index}`;
    case "sequence":
      return "concatenation";
    case "choice":
      return "list";
    case "repeat":
      return term.min === 0 && term.max === 1 ? "option" : "repetition";
  }
}

export function printBlock(block: Block, schema: Schema): string {
  const positions = block.slice(0, POSITIONS);
  while (positions.at(-1) === null) positions.pop();
  const fields = positions.map((spec, slot) => (spec ? printSpec(spec, slot, schema) : "v"));
  for (const [slot, spec] of block.entries()) {
    if (slot < POSITIONS || !spec) continue;
    const plain = spec.allow !== 0 && !spec.agree && !spec.from && !spec.variable;
    fields.push(
      plain
        ? schema.namedLabel(slot, spec.allow)
        : `${schema.name(slot)}=${printSpec(spec, slot, schema)}`,
    );
  }
  return fields.length > 0 ? `{${fields.join(", ")}}` : "";
}

export function printSpec(
  { allow, agree, differs, from, variable }: Spec,
  slot: number,
  schema: Schema,
): string {
  const items = [
    variable,
    agree && `${differs ? "d" : "a"}${agree}`,
    from && (from === CHOSEN ? "!" : `!${from}`),
    allow && schema.label(slot, allow),
  ];
  return items.filter(Boolean).join(" ") || "v";
}

/** Several lemmas as the notation would write them. */
export function writeLemmas(lemmas: readonly string[], { language }: Vocabulary): string {
  const write = (lemma: string): string => language.spelling.print(lemma).replaceAll(" ", "_");
  return lemmas.length === 1 ? write(lemmas[0]!) : `(${lemmas.map(write).join(" + ")})`;
}

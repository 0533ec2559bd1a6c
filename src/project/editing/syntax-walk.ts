import type { Sources } from "../../compounds/compile/sources.ts";
import { ruleKey } from "../../compounds/model.ts";
import type {
  FileSyntax,
  RuleSyntax,
  SequenceSyntax,
  TermSyntax,
} from "../../compounds/notation/syntax.ts";

export interface PlacedTerm {
  term: TermSyntax;
  /** The concatenation that its agreements count in. */
  row?: SequenceSyntax;
}

export function* termsIn(term: TermSyntax, row?: SequenceSyntax): Generator<PlacedTerm> {
  yield { term, row };
  if (term.kind === "repeat") yield* termsIn(term.term, row);
  else if (term.kind === "variable" && term.only) yield* termsIn(term.only, row);
  else if (term.kind === "lookup") for (const argument of term.args) yield* termsIn(argument, row);
  else if ("terms" in term)
    for (const child of term.terms) yield* termsIn(child, term.kind === "sequence" ? term : row);
}

/** Every term of a file's rules, parameters and metarules. */
export function* termsOf({ rules, metarules }: FileSyntax): Generator<PlacedTerm> {
  for (const { body, row } of rules) {
    yield* termsIn(body);
    for (const parameter of row?.cells.flatMap((cell) => cell.parameters) ?? []) {
      yield* termsIn(parameter, body.kind === "sequence" ? body : undefined);
    }
  }
  for (const { left, right } of metarules) {
    yield* termsIn(left);
    yield* termsIn(right);
  }
}

export function fileNamed({ files }: Sources, path: string): FileSyntax | undefined {
  return files.find((file) => file.path === path);
}

export function ruleNamed({ files }: Sources, name: string): RuleSyntax | undefined {
  const key = ruleKey(name);
  return files.flatMap((file) => file.rules).find((rule) => ruleKey(rule.name.text) === key);
}

export function textOf({ texts }: Sources, { file, from, to }: RuleSyntax["span"]): string {
  return texts.get(file)?.slice(from, to) ?? "";
}

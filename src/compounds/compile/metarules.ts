import type { Schema } from "../../features/schema.ts";
import { named, t } from "../../text/messages/messages.ts";
import { closest } from "../../text/suggest.ts";
import type { Report } from "../diagnostic.ts";
import { type Metarule, type Relation, RELATIONS } from "../model.ts";
import type { MetaruleSyntax, Name } from "../notation/syntax.ts";
import type { TermLinker } from "./terms.ts";

/** Links a metarule, checking that its right side uses only what its left side binds. */
export function linkMetarule(
  syntax: MetaruleSyntax,
  linker: TermLinker,
  schema: Schema,
  report: Report,
): Metarule {
  /** What each variable stands for: a feature's slot, or undefined for a term. */
  const bound = new Map<string, number | undefined>();
  const role = (slot: number | undefined): string =>
    slot === undefined ? t`term` : named(schema.name(slot));
  let arity = 0;

  const left = linker.pattern(syntax.left, {
    variable({ text, span }, slot) {
      if (bound.has(text))
        report.error("duplicate", span, t`${text} is bound twice on the left of this metarule`);
      bound.set(text, slot);
    },
    parameter({ text, span }) {
      report.error(
        "misplaced",
        span,
        t`${text} is a parameter, and belongs on the right of the arrow`,
      );
    },
  });
  const right = linker.pattern(syntax.right, {
    lookups: [],
    variable({ text, span }, slot) {
      if (bound.has(text) && bound.get(text) === slot) return;
      const alike = [...bound].flatMap(([name, other]) => (other === slot ? [name] : []));
      const message = bound.has(text)
        ? t`${text} stands for a ${role(bound.get(text))}, not a ${role(slot)}`
        : t`unbound variable ${text}: the left of the metarule does not have it`;
      report.error("unbound-variable", span, message, alike.slice(0, 3));
    },
    parameter({ text, span }) {
      const index = Number(text.slice(1));
      if (index === 0) report.error("index-range", span, t`parameters count from 1`, ["$1"]);
      arity = Math.max(arity, index);
    },
  });
  const { table, column, title, span } = syntax;
  const relation = linkRelation(syntax.relation, report);
  return {
    table: table.text,
    column: Number(column.text),
    title,
    relation,
    left,
    right,
    arity,
    span,
  };
}

export function linkRelation(name: Name | undefined, report: Report): Relation | undefined {
  const relation = RELATIONS.find((each) => each === name?.text);
  if (name && !relation) {
    const message = t`unknown relation "${name.text}": those are ${RELATIONS.join(", ")}`;
    report.error("unknown-value", name.span, message, closest(name.text, RELATIONS));
  }
  return relation;
}

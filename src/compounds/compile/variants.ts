import { SYNONYM } from "./lookups.ts";
import { CATEGORY, GENDER, NUMBER } from "../../features/values.ts";
import { closest } from "../../text/suggest.ts";
import type { Report } from "../diagnostic.ts";
import { figure, LIMITS } from "../limits.ts";
import {
  type Cell,
  formsOf,
  FREE,
  type RuleSet,
  type Rule,
  type Term,
  type Variant,
} from "../model.ts";
import type { CellSyntax, Name, RuleSyntax } from "../notation/syntax.ts";
import { outOfRange } from "./blocks.ts";
import { applicable, type Applied, applied, variantsFrom } from "./compose.ts";
import { derive } from "./derive.ts";
import type { Misfit } from "./fit.ts";
import { elide } from "./indices.ts";
import type { Tables } from "./tables.ts";
import type { TermLinker } from "./terms.ts";
import { t } from "../../text/messages/messages.ts";

/** Adds to rules the variants that their end blocks ask for. */
export class VariantMaker {
  constructor(
    private readonly grammar: RuleSet,
    private readonly tables: Tables,
    /** Whether a table has a metarule that did not compile, which makes its faults unsure. */
    private readonly isDoubted: (table: string) => boolean,
    private readonly linker: TermLinker,
    private readonly report: Report,
  ) {}

  extend(rule: Rule, { row, elisions, abbreviations }: RuleSyntax): void {
    if (row) {
      const table = row.table.text;
      const named = row.cells.filter(({ column }) => column.text !== "*");
      const cells = named.flatMap((cell) => this.cell(cell, rule) ?? []);
      this.checkRow({ ...row, cells: named });
      const derived = cells.flatMap((cell) =>
        cell.mark === "-" ? [] : this.transform(rule, table, cell),
      );

      // A starred cell stands for the other columns, as far as they fit and need no parameter.
      const [rest, again] = row.cells.filter(({ column }) => column.text === "*");
      if (again) this.report.error("duplicate", again.span, t`* is given twice in this row`);
      if (rest?.parameters[0])
        this.report.error(
          "misplaced",
          rest.parameters[0].span,
          t`* takes no parameter; name the column that needs it`,
        );
      for (const [column, metarules] of (rest && this.tables.get(table)) ?? []) {
        if (named.some((cell) => Number(cell.column.text) === column)) continue;
        const cell = { column, mark: rest!.mark, parameters: [], span: rest!.span };
        cells.push(cell);
        if (cell.mark !== "-")
          derived.push(...applicable(metarules, rule.variants[0]!.body, cell, this.grammar));
      }
      rule.row = { table, cells, span: row.span };
      const variants = variantsFrom(rule.variants[0]!, derived, this.grammar);
      if (variants.length <= LIMITS.variants) rule.variants.push(...variants);
      else
        this.report.error(
          "limit",
          row.span,
          t`<${rule.name}> has more variants than the limit of ${figure(LIMITS.variants)}; lower @compose`,
        );
    }
    for (const elision of elisions) this.elision(rule, elision);
    for (const abbreviation of abbreviations) this.abbreviation(rule, abbreviation);
  }

  private cell({ mark, column, parameters, span }: CellSyntax, rule: Rule): Cell | undefined {
    const { body } = rule.variants[0]!;
    const place = { index: 0, size: body.kind === "sequence" ? body.terms.length : 0 };
    const errors = this.report.errors;
    const terms = parameters.map((parameter) => this.linker.term(parameter, place));
    return this.report.errors > errors
      ? undefined
      : { mark, column: Number(column.text), parameters: terms, span };
  }

  private checkRow({ table, cells }: NonNullable<RuleSyntax["row"]>): void {
    if (this.isDoubted(table.text)) return;
    const columns = this.tables.get(table.text);
    if (!columns) {
      const message = t`unknown table ${table.text}: no metarule of this grammar is in it`;
      this.report.error(
        "unknown-table",
        table.span,
        message,
        closest(table.text, this.tables.keys()),
      );
      return;
    }
    const seen = new Set<number>();
    for (const { mark, column } of cells) {
      const number = Number(column.text);
      if (seen.has(number))
        this.report.error("duplicate", column.span, t`column ${number} is given twice in this row`);
      seen.add(number);
      if (columns.has(number)) continue;
      const known = [...columns.keys()].sort((a, b) => a - b);
      const nearest = known.reduce((a, b) => (Math.abs(b - number) < Math.abs(a - number) ? b : a));
      const message = t`${table.text} has no column ${number}; it has ${known.join(", ")}`;
      this.report[mark === "-" ? "warn" : "error"]("unknown-column", column.span, message, [
        String(nearest),
      ]);
    }
  }

  /** A column may hold metarules for several shapes of rule; at least one must fit. */
  private transform(rule: Rule, table: string, cell: Cell): Applied[] {
    const { column, mark, parameters, span } = cell;
    const metarules = this.tables.get(table)?.get(column) ?? [];
    const label = `${table} ${column}`;
    const arity = Math.max(0, ...metarules.map((metarule) => metarule.arity));
    if (metarules.length === 0) return [];
    if (parameters.length < arity) {
      const message = t`${label} uses $${arity}, so it needs ${arity === 1 ? t`a parameter` : t`${arity} parameters`}, as in ${mark}${column}(word{N, v, v, v})`;
      this.report.error("missing-parameter", span, message);
      return [];
    }
    const extra = parameters[arity];
    if (extra)
      this.report.warn("unused-parameter", extra.span, t`${label} does not use $${arity + 1}`);

    const results = metarules.map((metarule) =>
      derive(metarule, rule.variants[0]!.body, parameters, this.grammar),
    );
    const fitting = results.filter((result) => typeof result !== "function");
    if (fitting.length === 0 && !this.isDoubted(table)) {
      this.report.error(
        "metarule-misfit",
        span,
        t`${label} cannot fit <${rule.name}>: ${(results[0] as Misfit)()}`,
      );
    } else if (fitting[0] && fitting.every(({ unfound }) => unfound)) {
      this.report.warn(
        "no-relative",
        span,
        t`${label} gives nothing, because ${fitting[0].unfound} finds no word; ${fitting[0].unfound!.startsWith(`~${SYNONYM}(`) ? t`only a listed term takes synonyms` : t`state one with @related`}`,
      );
    } else if (fitting.some(({ lostAgreement }) => lostAgreement)) {
      this.report.warn(
        "lost-agreement",
        span,
        t`${label} puts two terms that agree in different concatenations, where they no longer do`,
      );
    }
    return results.flatMap((result, i) => applied(metarules[i]!, result, cell));
  }

  private elision(rule: Rule, { kept, span }: RuleSyntax["elisions"][number]): void {
    const { body } = rule.variants[0]!;
    if (body.kind !== "sequence") {
      this.report.error("misplaced", span, t`only a concatenation has elisions`);
      return;
    }
    const indices = kept.map(({ text }) => Number(text));
    const outside = kept[indices.findIndex((index) => index < 1 || index > body.terms.length)];
    const ordered = [...new Set(indices)].sort((a, b) => a - b).join("-");
    if (outside)
      this.report.error("index-range", outside.span, outOfRange(outside.text, body.terms.length));
    else if (ordered !== indices.join("-")) {
      this.report.error(
        "index-range",
        span,
        t`an elision lists the terms it keeps once each, in order`,
        [ordered],
      );
    } else
      rule.variants.push(
        variant(rule, "elision", `elision ${ordered}`, elide(body, indices), span),
      );
  }

  /** An abbreviation has the category, gender and number that the full form can have. */
  private abbreviation(rule: Rule, { text, span }: Name): void {
    const block = [CATEGORY, GENDER, NUMBER].map((slot) => ({
      ...FREE,
      allow: this.possible(rule.variants[0]!.body, slot, 0),
    }));
    const written = this.linker.term({ kind: "quoted", text, span });
    rule.variants.push(
      variant(
        rule,
        "abbreviation",
        "abbreviation",
        { kind: "sequence", block, terms: [written], span },
        span,
      ),
    );
  }

  /** The values that a term can have in a slot; 0 if they are open. */
  private possible(term: Term | undefined, slot: number, depth: number): number {
    if (!term || depth > LIMITS.nesting) return 0;
    const spec = term.block[slot];
    if (spec?.allow) return spec.allow;
    const union = (masks: number[]): number =>
      masks.includes(0) ? 0 : masks.reduce((a, b) => a | b, 0);
    switch (term.kind) {
      case "word":
        return union(formsOf(term, this.grammar.vocabulary).map(({ values }) => values[slot] ?? 0));
      case "sequence":
        return this.possible(term.terms[(spec?.from ?? 0) - 1], slot, depth + 1);
      case "call":
        return this.possible(this.grammar.rules.get(term.rule)?.variants[0]!.body, slot, depth + 1);
      case "choice":
        // Calls are not followed from a list: through recursive ones the search would branch forever.
        return union(
          term.terms.map((option) =>
            option.kind === "word"
              ? this.possible(option, slot, depth + 1)
              : (option.block[slot]?.allow ?? 0),
          ),
        );
      default:
        return 0;
    }
  }
}

export function variant(
  rule: Pick<Rule, "name">,
  origin: Variant["origin"],
  label: string,
  body: Term,
  span: Variant["span"],
): Variant {
  return {
    kind: "variant",
    rule: rule.name,
    origin,
    via: label ? [label] : [],
    label,
    doubtful: false,
    body,
    span,
  };
}

import type { SourceFile } from "../compounds/compile/sources.ts";
import { type Diagnostic, Report } from "../compounds/diagnostic.ts";
import type { Example } from "../compounds/model.ts";
import type { Schema } from "../features/schema.ts";
import { type Cursor, known, Misread, type Token } from "../statements/cursor.ts";
import { checkVersion, readExamples, reporting } from "../statements/read.ts";
import { t } from "../text/messages/messages.ts";
import { ANCHOR, type Description, type SentenceGrammar } from "./description.ts";
import { type Pattern, readPattern } from "./filter/read-pattern.ts";
import { descriptionsOf, featuresOf, misshapen } from "./xmg/describe.ts";
import { checkNames } from "./xmg/names.ts";
import { readMetagrammar } from "./xmg/syntax.ts";

/** Without `@start`, any saturated tree is a parse. */
const ANY_ROOT: Description = {
  name: "start",
  classes: new Set(),
  span: { file: "", from: 0, to: 0 },
  nodes: [{ name: "", parent: -1, marks: 0, slots: [] }],
  dominances: [],
  precedences: [],
  values: [],
  leasts: [],
  face: [],
  semantics: [],
  cost: 0,
};

export function compileSentences(
  files: readonly SourceFile[],
  schema: Schema,
): { grammar?: SentenceGrammar; diagnostics: Diagnostic[] } {
  const report = new Report();
  const [starts, symmetric, named]: [Token[], Token[], Token[]] = [[], [], []];
  const examples: Example[] = [];
  const forbidden: Pattern[] = [];
  const glosses = new Map<string, string>();
  const costs = new Map<string, number>();
  let projective = false;
  const classes = (into: Token[]) => (cursor: Cursor) =>
    into.push(...cursor.list(() => cursor.name(t`the name of a class`)));
  const metagrammar = readMetagrammar(
    files,
    {
      "@notation": checkVersion,
      "@start": classes(starts),
      "@symmetric": classes(symmetric),
      "@forbid": (cursor) => forbidden.push(readPattern(cursor, named)),
      "@projective": () => (projective = true),
      "@cost": (cursor) =>
        cursor.list(() => {
          named.push(cursor.name(t`the name of a class`));
          costs.set(named.at(-1)!.text, (cursor.take("-") ? -1 : 1) * cursor.number(t`its cost`));
        }),
      "@gloss": (cursor) =>
        cursor.list(() =>
          glosses.set(cursor.name(t`a value`).text, cursor.string(t`its meaning`).text),
        ),
      "@accept": (cursor) => examples.push(...readExamples(cursor, true, "sentence", report)),
      "@reject": (cursor) => examples.push(...readExamples(cursor, false, "sentence", report)),
    },
    report,
  );
  if (report.errors === 0) {
    for (const name of [...starts, ...symmetric, ...named])
      reporting(report, () => known(metagrammar.classes, name, t`class`));
    checkNames(metagrammar, schema, report);
  }
  const features = report.errors === 0 && reporting(report, () => featuresOf(metagrammar));
  if (!features) return { diagnostics: report.diagnostics };

  const valued = (names: Token[], anchored: boolean): Description[] =>
    names.flatMap(({ text, span }) => {
      const all = reporting(report, () => {
        const found = descriptionsOf(metagrammar, features, metagrammar.classes.get(text)!);
        for (const each of found) {
          for (const name of each.classes) each.cost += costs.get(name) ?? 0;
          const fault =
            misshapen(each) ??
            (!anchored && hasAnchor(each) ? t`a start has no anchor` : undefined);
          if (fault) throw new Misread("misplaced", span, t`in ${each.name}, ${fault}`);
        }
        return found;
      });
      const idle = anchored && all?.find((each) => !hasAnchor(each));
      if (all?.length === 0)
        report.warn(
          "matches-nothing",
          span,
          t`${text} has no description: some unification fails in each of its alternatives`,
        );
      if (idle)
        report.warn("matches-nothing", span, t`${idle.name} has no anchor, so no word can take it`);
      return all ?? [];
    });
  const grammar = {
    metagrammar,
    features,
    descriptions: valued(metagrammar.queries, true).filter(hasAnchor),
    starts: starts.length > 0 ? valued(starts, false) : [ANY_ROOT],
    symmetric: new Set(symmetric.map(({ text }) => text)),
    forbidden,
    projective,
    glosses,
    examples,
  };
  return { grammar: report.errors > 0 ? undefined : grammar, diagnostics: report.diagnostics };
}

function hasAnchor({ nodes }: Description): boolean {
  return nodes.some(({ marks }) => marks & ANCHOR);
}

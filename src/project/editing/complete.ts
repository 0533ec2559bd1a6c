import type { Compilation } from "../../compounds/compile/compile.ts";
import type { Grammar } from "../../compounds/grammar.ts";
import { DIRECTIVES } from "../../compounds/notation/syntax-errors.ts";
import { FLAG } from "../../features/schema.ts";
import { CATEGORY, FORM, GENDER, POSITIONS } from "../../features/values.ts";
import { lemmaOf } from "../../lexicon/reading.ts";
import { bare, fold, isCapitalised } from "../../text/fold.ts";
import { t } from "../../text/messages/messages.ts";

export interface Completion {
  label: string;
  detail: string;
  kind: "word" | "rule" | "feature" | "table" | "keyword";
}

export interface Completions {
  /** How many characters before the cursor an option replaces. */
  typed: number;
  options: Completion[];
}

const MOST = 40;
const LEMMAS_SEARCHED = 600;
const NOT_CODE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?/g;

/**
 * What may follow `before`, the source up to the cursor. A statement being typed seldom parses, so
 * the place is told from its last few characters.
 */
export function complete(
  { draft: grammar, sources }: Compilation,
  before: string,
): Completions | undefined {
  const last = [...before.matchAll(NOT_CODE)].at(-1);
  if (!grammar || (last && last.index + last[0].length === before.length)) return undefined;
  const statement = before.replace(NOT_CODE, '""').split(";").at(-1)!;
  const word = /[\p{L}\d_'’-]*$/u.exec(statement)![0].replace(/^-/, "");
  const offer = (typed: string, options: Completion[]): Completions => {
    const key = bare(fold(typed));
    const keyed = options.map((option) => ({ option, at: bare(fold(option.label)).indexOf(key) }));
    const kept = keyed
      .filter(({ at, option }) => at === 0 || (at > 0 && option.kind === "rule"))
      .sort((a, b) => Math.sign(a.at) - Math.sign(b.at));
    return { typed: typed.length, options: kept.slice(0, MOST).map(({ option }) => option) };
  };

  const directive = /@\p{L}*$/u.exec(statement);
  if (directive)
    return offer(
      directive[0],
      DIRECTIVES.map((label) => ({ label, detail: "", kind: "keyword" })),
    );
  const name = /<([^<>{};\n]*)$/.exec(statement);
  if (name) {
    if (/^[\s"]*(?:@helper\s*)?$/.test(statement.slice(0, name.index))) return undefined;
    const rules = sources.files.flatMap((file) => file.rules);
    return offer(
      name[1]!,
      rules.map((rule) => ({
        label: `${rule.name.text}>`,
        detail: rule.helper ? "helper" : "",
        kind: "rule",
      })),
    );
  }
  const block = /\{([^{}()]*)$/.exec(statement);
  if (block)
    return offer(
      word,
      features(block[1]!, /^[\s"]*\p{L}\S*\s*$/u.test(statement.slice(0, block.index)), grammar),
    );
  const row =
    /(?:\[|\)\s*\([^()]*\)\s*\()\s*(\p{L}[\p{L}\d]*)?((?:\s*[-+?]\d*(?:\([^()]*\))?)*\s*)$/u.exec(
      statement,
    );
  if (row && /->|→/.test(statement)) {
    if (row[2] === "")
      return offer(
        row[1] ?? "",
        [...new Set(grammar.metarules.map(({ table }) => table))].map((label) => ({
          label,
          detail: "table",
          kind: "table",
        })),
      );
    const typed = /[-+?]\d*$|$/.exec(row[2]!)![0];
    return offer(
      typed,
      columns(
        row[1] ?? "",
        typed.charAt(0) || "+",
        row[2]!.slice(0, row[2]!.length - typed.length),
        grammar,
      ),
    );
  }
  return word.length < 2 || /[!$][^\s]*$/.test(statement)
    ? undefined
    : offer(word, lemmas(word, grammar));
}

function features(
  inBlock: string,
  isDeclaration: boolean,
  { schema, vocabulary }: Grammar,
): Completion[] {
  const option = (label: string, detail: string): Completion => ({
    label,
    detail,
    kind: "feature",
  });
  const values = (slot: number): Completion[] => [
    ...schema
      .valueNames(slot)
      .filter((value) => value !== FLAG)
      .map((value) => option(value, schema.gloss(slot, schema.mask(slot, value)!))),
    option("v", `any ${schema.name(slot)}`),
  ];
  const fields = inBlock.split(",");
  const field = fields.pop()!;
  const named = /(\S+?)\s*=/.exec(field);
  if (named) return schema.slot(named[1]!) === undefined ? [] : values(schema.slot(named[1]!)!);
  const own = schema.features.map(({ name }, slot) => ({ name, slot })).slice(POSITIONS);
  if (/^\s*[-+]/.test(field))
    return own.filter(({ slot }) => schema.isFlag(slot)).map(({ name }) => option(name, "flag"));

  const names = own.map(({ name, slot }) =>
    schema.isFlag(slot) ? option(FLAG + name, "flag") : option(`${name}=`, t`named feature`),
  );
  const position = fields.filter((each) => !/=|^\s*[-+]/.test(each)).length;
  if (position >= POSITIONS) return names;
  if (!isDeclaration) return [...values(position), ...(position > CATEGORY ? names : [])];
  const slot = [CATEGORY, undefined, GENDER, FORM][position];
  if (slot !== undefined) return values(slot);
  const { classes } = vocabulary.language.description;
  const endings = (id: number): string =>
    [
      ...new Set(
        classes.flatMap((each) =>
          each.id === id && each.lemmaEnding ? [`-${each.lemmaEnding}`] : [],
        ),
      ),
    ].join(", ");
  return [...new Set(classes.map(({ id }) => id))].map((id) =>
    option(String(id), ["invariable", "regular"][id] ?? endings(id)),
  );
}

function columns(
  table: string,
  mark: string,
  earlier: string,
  { metarules }: Grammar,
): Completion[] {
  const used = new Set([...earlier.matchAll(/[-+?](\d+)/g)].map((cell) => Number(cell[1])));
  const free = metarules.filter(
    (metarule) => metarule.table === table && !used.has(metarule.column),
  );
  const titles = new Map(
    free.map(({ column, title, arity }) => [
      column,
      [title, arity > 0 && t`(takes a parameter)`].filter(Boolean).join(" "),
    ]),
  );
  return [...titles].map(([column, detail]) => ({ label: mark + column, detail, kind: "table" }));
}

/** Lemmas that the corpus or the grammar has come first, then short ones. */
function lemmas(typed: string, { schema, vocabulary }: Grammar): Completion[] {
  const { spelling, tokeniser } = vocabulary.language;
  const categories = new Map<string, number>();
  for (const lexeme of vocabulary.lemmasFrom(fold(typed), LEMMAS_SEARCHED)) {
    const lemma = lemmaOf(lexeme);
    if (isCapitalised(lemma) !== isCapitalised(typed) || /[^\p{L}\d' -]/u.test(lemma)) continue;
    categories.set(lemma, (categories.get(lemma) ?? 0) | lexeme.paradigm.category);
  }
  const unseen = (lemma: string): number => Number(!tokeniser.hasSeen(lemma));
  return [...categories]
    .sort(([a], [b]) => unseen(a) - unseen(b) || a.length - b.length)
    .map(([lemma, mask]) => ({
      label: spelling.print(lemma).replaceAll(" ", "_"),
      detail: schema.gloss(CATEGORY, mask),
      kind: "word",
    }));
}

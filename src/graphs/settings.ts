// The statements of .graphs files: what to search for, how tables are used, and examples.
import { linkExample } from "../compounds/compile/examples.ts";
import type { SourceFile } from "../compounds/compile/sources.ts";
import type { Report } from "../compounds/diagnostic.ts";
import { POLICIES } from "../compounds/match/policy.ts";
import type { Example } from "../compounds/model.ts";
import { type Cursor, known, type Token } from "../statements/cursor.ts";
import { readStatements } from "../statements/read.ts";
import { t } from "../text/messages/messages.ts";
import type { Entry } from "./delaf.ts";
import type { LocateOptions } from "./locator.ts";
import { entriesOf } from "./tables/expand.ts";
import { link, readColumn, readTable, type Table } from "./tables/table.ts";
import { OUTPUT_MODES, type OutputMode } from "./walker.ts";
import { folderOf, joined } from "./unitex/folder.ts";

export interface Expansion {
  /** Of the graph that unites the rows, or of the file of rules. */
  name: Token;
  table: Table;
  template: SourceFile;
  /** The column that names each row's graph; in a meta-table, each row's table. */
  naming?: number;
  meta: boolean;
}

export interface GraphExample extends Example {
  expected?: { mode: OutputMode; output: string };
}

export interface Settings extends LocateOptions {
  searched?: Token[];
  /** Searched for instead, and no other is read unless they call it. */
  only?: Token[];
  lexicon: boolean;
  preprocessing: boolean;
  /** Folders, each with its final slash. */
  repositories: string[];
  tables: Map<string, Table>;
  expansions: Expansion[];
  entries: Entry[];
  examples: GraphExample[];
}

export function withExtension(files: readonly SourceFile[], extension: string): SourceFile[] {
  return files.filter(({ path }) => path.toLowerCase().endsWith(extension));
}

export function readSettings(files: readonly SourceFile[], report: Report): Settings {
  const tables = new Map(
    withExtension(files, ".table")
      .map(readTable)
      .map((table) => [table.name, table]),
  );
  const templates = new Map(
    [...withExtension(files, ".grf"), ...withExtension(files, ".template")].map((file) => [
      file.path.replace(/^.*\/|\.\w+$/g, ""),
      file,
    ]),
  );
  const settings: Settings = {
    output: "merge",
    policy: "longest",
    lexicon: true,
    preprocessing: true,
    repositories: [],
    tables,
    expansions: [],
    entries: [],
    examples: [],
  };
  const name = (cursor: Cursor, what: string): Token =>
    cursor.next(t`the name of a ${what}`, "Name", "String");
  const table = (cursor: Cursor): Table => known(tables, name(cursor, t`table`), t`table`);
  const choice = <T extends string>(cursor: Cursor, options: readonly T[]): T =>
    known(
      new Map(options.map((each) => [each, each])),
      cursor.name(options.join(t` or `)),
      t`choice`,
    );

  const expansion =
    (meta: boolean) =>
    (cursor: Cursor): void => {
      const own = table(cursor);
      cursor.expect("with");
      const template = known(templates, name(cursor, t`template`), t`template`);
      cursor.expect("as");
      const made = name(cursor, t`graph`);
      const naming = cursor.take("named") ? readColumn(cursor, own) : meta ? 0 : undefined;
      settings.expansions.push({ name: made, table: own, template, naming, meta });
    };
  const examples =
    (accept: boolean) =>
    (cursor: Cursor): void => {
      const rule = name(cursor, t`graph`);
      cursor.list(() => {
        const example: GraphExample = linkExample(
          { accept, rule, text: cursor.string(t`a text`) },
          report,
        );
        const mode = accept && (cursor.take("->") ? "replace" : cursor.take("=>") && "merge");
        settings.examples.push(
          mode
            ? { ...example, expected: { mode, output: cursor.string(t`the output`).text } }
            : example,
        );
      });
    };

  readStatements(
    withExtension(files, ".graphs"),
    {
      "@search": (cursor) =>
        (settings.searched = [
          ...(settings.searched ?? []),
          ...cursor.list(() => name(cursor, t`graph`)),
        ]),
      "@only": (cursor) => (settings.only = cursor.list(() => name(cursor, t`graph`))),
      "@output": (cursor) => (settings.output = choice(cursor, OUTPUT_MODES)),
      "@policy": (cursor) => (settings.policy = choice(cursor, POLICIES)),
      "@lexicon": (cursor) => (settings.lexicon = choice(cursor, ["on", "off"]) === "on"),
      "@preprocessing": (cursor) =>
        (settings.preprocessing = choice(cursor, ["on", "off"]) === "on"),
      "@repository"(cursor) {
        const { text, span } = cursor.string(t`a folder`);
        const folder = text.replaceAll("\\", "/").replace(/\/?$/, "/");
        settings.repositories.push(
          /^(?:\/|\w:)/.test(folder) ? folder : folderOf(joined(folderOf(span.file), `${folder}-`)),
        );
      },
      "@link"(cursor) {
        const source = table(cursor);
        const column = readColumn(cursor, source);
        cursor.expect("->");
        const target = table(cursor);
        link(source, column, target, readColumn(cursor, target));
      },
      "@expand": expansion(false),
      "@meta": expansion(true),
      "@entries"(cursor) {
        const own = table(cursor);
        const column = readColumn(cursor, own);
        cursor.expect("as");
        settings.entries.push(
          ...entriesOf(
            own,
            column,
            cursor.list(() => cursor.name(t`a code`).text, "+"),
          ),
        );
      },
      "@accept": examples(true),
      "@reject": examples(false),
    },
    report,
  );
  return settings;
}

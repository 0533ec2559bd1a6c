import type { SourceFile } from "../compounds/compile/sources.ts";
import {
  compileKind,
  type CompiledKinds,
  compileKinds,
  diagnosticsOf,
} from "../project/kinds/compile.ts";
import { kindOf, KINDS } from "../project/kinds/registry.ts";
import { language } from "./languages.ts";
import {
  forUse,
  type LoadedGrammar,
  type OpenedGrammar,
  openGrammar,
  withDiagnostics,
} from "./load-grammar.ts";
import { InputError } from "./messages.ts";

/** Compiles a grammar's other kinds, if its terms compiled. The files that they read join its own. */
export async function openKinds<O extends OpenedGrammar>(
  opened: O,
): Promise<O & { kinds: CompiledKinds }> {
  const { grammar, others, texts } = opened;
  const read = (path: string): string | undefined => {
    const text = texts.get(path) ?? opened.read?.(path);
    if (text !== undefined) texts.set(path, text);
    return text;
  };
  const kinds: CompiledKinds = grammar
    ? await compileKinds(others, grammar, undefined, { read, language })
    : new Map();
  return { ...withDiagnostics(opened, diagnosticsOf(kinds)), kinds };
}

/** Opens a grammar for a command that runs one kind of it. `own` is that kind's grammar. */
export async function loadKind<G>(
  id: string,
  path: string | undefined,
  added: SourceFile[] = [],
): Promise<LoadedGrammar & { own: G }> {
  const opened = await openGrammar(path, added);
  const others = opened.others.filter((file) => kindOf(file.path) === id);
  const loaded = forUse(await openKinds({ ...opened, others }), path);
  const { always, extensions } = KINDS.get(id)!;
  if (others.length === 0 && !always)
    throw new InputError(`${path}: error: this grammar has no ${extensions[0]} file`);
  const { grammar: own, diagnostics } =
    loaded.kinds.get(id) ?? (await compileKind(id, [], loaded.grammar));
  if (own === undefined)
    throw new InputError(`${path ?? "grappe"}: error: ${diagnostics[0]!.message}`);
  return { ...loaded, own: own as G };
}

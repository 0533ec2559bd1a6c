import { sha256 } from "@noble/hashes/sha2.js";
import { deflateSync, Inflate } from "fflate";
import * as z from "zod/mini";
import type { SourceFile, Sources } from "../compounds/compile/sources.ts";
import { isListFile } from "../compounds/notation/files.ts";
import { figure, LIMITS } from "../compounds/limits.ts";
import type { Example, Metarule, Rule, RuleSet } from "../compounds/model.ts";

import type { Feature } from "../features/schema.ts";
import type { FamilyRules } from "../lexicon/families.ts";
import type { Language } from "../lexicon/language.ts";
import { commonPrefix, type Lexeme } from "../lexicon/reading.ts";
import { t } from "../text/messages/messages.ts";

/*
 * Layout: the 8 bytes of MAGIC; the format's version and the payload's length as little-endian
 * 32-bit integers; the payload's SHA-256; the payload, which is deflated JSON.
 */
const MAGIC = Uint8Array.of(0x89, ...new TextEncoder().encode("GRAPPE\n"));
const VERSION = 1;
const [VERSION_AT, LENGTH_AT, DIGEST_AT, PAYLOAD_AT] = [8, 12, 16, 48];
/** Changes with the shape or the meaning of `Linked`. A file with another is compiled afresh. */
const MODEL = 1;
/** Deflated data expands about a thousandfold at most, so this much stays small. */
const INFLATED_AT_ONCE = 1 << 14;

const contentShape = z.object({
  language: z.string(),
  sources: z.array(z.object({ path: z.string(), text: z.string() })).check(z.minLength(1)),
  builtFor: z.string(),
});

/** Written rules as a compiled file holds them. */
export interface Linked {
  features: readonly Feature[];
  declared: readonly Lexeme[];
  rules: Rule[];
  metarules: readonly Metarule[];
  examples: readonly Example[];
  families: FamilyRules;
  depth: number;
}

export interface CompiledGrammar {
  language: string;
  /** What it was compiled from: the page edits these, and a later release can compile them again. */
  sources: SourceFile[];
  /** The model and the language pack that `linked` is valid for. */
  builtFor: string;
  /** Absent if there are term lists, which compile faster than their rules would load. Unchecked. */
  linked?: unknown;
}

/** The message leaves out the file's name. */
export class CompiledGrammarError extends Error {}

export function isCompiledGrammar(name: string, bytes: Uint8Array): boolean {
  return /\.grappe$/i.test(name) || MAGIC.every((byte, i) => bytes[i] === byte);
}

/** The same sources give the same bytes, whatever folder they are in. */
export function writeCompiledGrammar(
  grammar: RuleSet,
  { texts, builtIn }: Pick<Sources, "texts" | "builtIn">,
): Uint8Array {
  const folder =
    commonPrefix([...texts.keys()].filter((path) => !builtIn.has(path))).lastIndexOf("/") + 1;
  // The files of the language pack are kept too, so that a later pack does not change the grammar.
  const relative = (path: string): string => (builtIn.has(path) ? path : path.slice(folder));
  const { schema, vocabulary, rules, metarules, examples, families, depth } = grammar;
  const content: CompiledGrammar = {
    language: vocabulary.language.description.code,
    sources: [...texts].map(([path, text]) => ({ path: relative(path), text })),
    builtFor: builtFor(vocabulary.language),
  };
  if (![...texts.keys()].some(isListFile)) {
    content.linked = {
      features: schema.features,
      declared: vocabulary.declared,
      rules: [...rules.values()],
      metarules,
      examples,
      families: families.rules,
      depth,
    } satisfies Linked;
  }
  const encode = (): Uint8Array =>
    new TextEncoder().encode(
      JSON.stringify(content, (key, value: unknown) =>
        key === "file" ? relative(value as string) : value,
      ),
    );
  const json = encode();
  if (json.length <= LIMITS.corpusBytes) return sealed(deflateSync(json));
  // No reader would take so much, but it can compile the sources.
  delete content.linked;
  return sealed(deflateSync(encode()));
}

/** A payload behind its header. */
export function sealed(payload: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(PAYLOAD_AT + payload.length);
  const view = new DataView(bytes.buffer);
  bytes.set(MAGIC);
  view.setUint32(VERSION_AT, VERSION, true);
  view.setUint32(LENGTH_AT, payload.length, true);
  bytes.set(sha256(payload), DIGEST_AT);
  bytes.set(payload, PAYLOAD_AT);
  return bytes;
}

export function readCompiledGrammar(bytes: Uint8Array): CompiledGrammar {
  const refuse = (reason: string): CompiledGrammarError => new CompiledGrammarError(reason);
  if (!bytes.subarray(0, MAGIC.length).every((byte, i) => byte === MAGIC[i]))
    throw refuse(t`this is not a compiled grammar`);
  if (bytes.length < PAYLOAD_AT) throw refuse(t`the compiled grammar is truncated`);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const version = view.getUint32(VERSION_AT, true);
  if (version > VERSION)
    throw refuse(
      t`the compiled grammar is in format ${version}, from a newer Grappe; this one reads format ${VERSION}`,
    );
  const [payload, length] = [bytes.subarray(PAYLOAD_AT), view.getUint32(LENGTH_AT, true)];
  const intact = sha256(payload).every((byte, i) => byte === bytes[DIGEST_AT + i]);
  if (!intact && payload.length < length)
    throw refuse(
      t`the compiled grammar is truncated: ${length - payload.length} bytes are missing`,
    );
  if (!intact || version !== VERSION || payload.length !== length)
    throw refuse(t`the compiled grammar was altered: its checksum does not match`);
  const content = contentOf(payload);
  if (contentShape.safeParse(content).success) return content as CompiledGrammar;
  throw refuse(t`the compiled grammar was altered: its content cannot be read`);
}

/** Undefined if the payload is not deflated JSON. */
function contentOf(payload: Uint8Array): unknown {
  const decoder = new TextDecoder();
  let json = "";
  let size = 0;
  const inflater = new Inflate((bytes, last) => {
    if ((size += bytes.length) > LIMITS.corpusBytes)
      throw new CompiledGrammarError(
        t`the compiled grammar expands beyond the limit of ${figure(LIMITS.corpusBytes / 1e6)} MB`,
      );
    json += decoder.decode(bytes, { stream: !last });
  });
  try {
    for (let at = 0; at < payload.length; at += INFLATED_AT_ONCE)
      inflater.push(
        payload.subarray(at, at + INFLATED_AT_ONCE),
        at + INFLATED_AT_ONCE >= payload.length,
      );
    return JSON.parse(json);
  } catch (error) {
    if (error instanceof CompiledGrammarError) throw error;
    return undefined;
  }
}

export function builtFor(language: Language): string {
  return `${MODEL} ${language.fingerprint}`;
}

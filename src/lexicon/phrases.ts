import { bare } from "../text/fold.ts";
import { withRoom } from "../text/columns.ts";
import { PairTable, UNKNOWN } from "../text/pair-table.ts";
import type { Homographs, Numberer } from "./homographs.ts";

/** How far some tokens go towards a listed word of several: `ainsi que`, `d'abord`, `art.`. */
interface Phrase {
  key: string;
  /** The listed forms that begin like it, bare. */
  forms: string[];
}

export const NO_PHRASE = -1;
const NO_FORMS: readonly string[] = [];
const FIRST_TOKEN = /^[^ .']*'?/;
/** The words of a node's filter, which has a bit set for each token that may come next. */
const FILTER = 32;
const BIT_BITS = 10;

/** The node of the phrases that begin with a word, given its cell; or `NO_PHRASE`. */
export function startOf(cell: number): number {
  return (cell >> BIT_BITS) - 2;
}

/** The listed words of several tokens, as a trie that grows where the text leads. Nodes are numbers. */
export class Phrases {
  /** By node, the id of the word that its tokens are already, or `NO_PHRASE`. */
  readonly words: number[] = [];
  private readonly nodes: Phrase[] = [];
  private readonly byKey = new Map<string, number>();
  /** By the key of their first token, bare. */
  private readonly byFirstToken: string[][] = [];
  /** By word, its cell; 0 if not known yet. */
  private byWord = new Int32Array(0);
  private filters = new Int32Array(0);
  private readonly steps = new PairTable();

  constructor(
    forms: readonly string[],
    private readonly numberer: Numberer,
    private readonly lookUp: (key: string) => Homographs | undefined,
  ) {
    for (const form of forms) {
      const key = numberer.key(bare(FIRST_TOKEN.exec(form)![0]));
      while (this.byFirstToken.length <= key) this.byFirstToken.push([]);
      this.byFirstToken[key]!.push(form);
    }
  }

  /** The forms whose first token is this one, but for case and accents. */
  formsFrom(token: string): readonly string[] {
    return this.formsUnder(this.numberer.key(bare(token)));
  }

  private formsUnder(key: number): readonly string[] {
    return key < this.byFirstToken.length ? this.byFirstToken[key]! : NO_FORMS;
  }

  /** What `startOf` and `mayExtend` need of a word: its node plus two, above its bit in a filter. */
  cellOf(word: number): number {
    return (word < this.byWord.length && this.byWord[word]!) || this.describe(word);
  }

  /** False for most of the words that do not extend a node. */
  mayExtend(node: number, cell: number): boolean {
    return (this.filters[node * FILTER + ((cell >> 5) & (FILTER - 1))]! & (1 << cell)) !== 0;
  }

  extend(node: number, word: number, spaced: boolean): number {
    const step = 2 * word + (spaced ? 1 : 0);
    const longer = this.steps.get(node, step);
    return longer === UNKNOWN
      ? this.steps.add(node, step, this.findLonger(node, word, spaced))
      : longer;
  }

  private describe(word: number): number {
    const { firstKey, allKeys } = this.numberer;
    const forms = this.formsUnder(allKeys[firstKey[word]!]!);
    const node =
      forms.length > 0
        ? this.add(this.numberer.spelling(word), forms.map(bare), undefined)
        : NO_PHRASE;
    this.byWord = withRoom(this.byWord, word + 1);
    const bit = bitOf(bare(this.numberer.spelling(word)), 0);
    return (this.byWord[word] = ((node + 2) << BIT_BITS) | bit);
  }

  private findLonger(node: number, word: number, spaced: boolean): number {
    const phrase = this.nodes[node]!;
    const next = this.numberer.spelling(word);
    const key = phrase.key + (spaced && !phrase.key.endsWith("'") ? " " : "") + next;
    const known = this.byKey.get(key);
    if (known !== undefined) return known;
    const start = bare(key);
    const forms = phrase.forms.filter((form) => form.startsWith(start));
    if (forms.length === 0) return NO_PHRASE;
    const longer = this.add(key, forms, forms.includes(start) ? this.lookUp(key) : undefined);
    this.byKey.set(key, longer);
    return longer;
  }

  private add(key: string, forms: string[], word: Homographs | undefined): number {
    this.words.push(word?.id ?? NO_PHRASE);
    const node = this.nodes.push({ key, forms }) - 1;
    this.filters = withRoom(this.filters, (node + 1) * FILTER);
    for (const form of forms) {
      const bit = bitOf(form, key.length + Number(form[key.length] === " "));
      this.filters[node * FILTER + (bit >> 5)]! |= 1 << bit;
    }
    return node;
  }
}

/** Hashes a beginning that a token and the same place in a form always share: letters, or one mark. */
function bitOf(bareText: string, from: number): number {
  const isLetter = (at: number): boolean =>
    at < bareText.length && bareText.charCodeAt(at) >= 0x61 && bareText.charCodeAt(at) <= 0x7a;
  let hash = from < bareText.length ? bareText.charCodeAt(from) : 0;
  if (isLetter(from))
    for (let at = from + 1; isLetter(at); at++)
      hash = (Math.imul(hash, 31) + bareText.charCodeAt(at)) | 0;
  return (Math.imul(hash, 0x2c1b3c6d) >>> 12) % (32 * FILTER);
}

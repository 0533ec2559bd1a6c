import { TooLargeForExactSearch } from "../../compounds/lexicalise/exact.ts";
import {
  type Lexicalisation,
  lexicalise,
  type Method,
  sizeOf,
} from "../../compounds/lexicalise/lexicalise.ts";
import { bare } from "../../text/fold.ts";
import { remembered, type Scene } from "./scene.ts";

export interface LoadQuery {
  method: Method;
  /** By frequency in the project's corpus. */
  weighted: boolean;
}

/** A page of a long list. A page number beyond the end gives the last. */
export interface Page<Row> {
  rows: Row[];
  number: number;
  /** The rank of its first row, from 0. */
  first: number;
  total: number;
}

export interface Bar {
  word: string;
  load: number;
  rules: number;
}

export interface Loads {
  threshold: number;
  lowerBound: number;
  attached: number;
  unattached: number;
  /** How many words have a rule, whatever the search. */
  words: number;
  bars: Page<Bar>;
}

const BARS_A_PAGE = 20;
const RULES_A_PAGE = 50;

/** The load of the words that contain `search`, heaviest first, or why the method refuses. */
export function wordLoads(
  scene: Scene,
  query: LoadQuery,
  search: string,
  page: number,
): Loads | { refusal: string } {
  const result = solve(scene, query);
  if ("refusal" in result) return result;
  const { threshold, lowerBound, words, unattached } = result;
  const wanted = bare(search.trim());
  const found = wanted ? words.filter(({ word }) => bare(word).includes(wanted)) : words;
  return {
    threshold,
    lowerBound,
    attached: words.reduce((sum, { rules }) => sum + rules.length, 0),
    unattached: unattached.length,
    words: words.length,
    bars: pageOf(found, page, BARS_A_PAGE, ({ word, load, rules }) => ({
      word,
      load,
      rules: rules.length,
    })),
  };
}

/** The rules attached to a word or, for null, to none. */
export function attachedRules(
  scene: Scene,
  query: LoadQuery,
  word: string | null,
  page: number,
): Page<{ name: string; size: number }> {
  const result = solve(scene, query);
  const { words = [], unattached = [] } = "refusal" in result ? {} : result;
  const rules = word === null ? unattached : words.find((each) => each.word === word)?.rules;
  return pageOf(rules ?? [], page, RULES_A_PAGE, (rule) => ({
    name: rule.name,
    size: sizeOf(rule),
  }));
}

function solve(
  scene: Scene,
  { method, weighted }: LoadQuery,
): Lexicalisation | { refusal: string } {
  return remembered(scene, "lexicalisation", `${method} ${weighted}`, () => {
    const { grammar, documents } = scene.results;
    try {
      return lexicalise(grammar, method, weighted ? documents.map(({ text }) => text) : undefined);
    } catch (error) {
      if (error instanceof TooLargeForExactSearch) return { refusal: error.message };
      throw error;
    }
  });
}

function pageOf<T, Row>(
  all: readonly T[],
  wanted: number,
  length: number,
  toRow: (each: T) => Row,
): Page<Row> {
  const number = Math.max(0, Math.min(wanted, Math.ceil(all.length / length) - 1));
  const first = number * length;
  return { rows: all.slice(first, first + length).map(toRow), number, first, total: all.length };
}

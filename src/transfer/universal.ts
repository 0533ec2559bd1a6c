// A dependency tree as Universal Dependencies has it.
import { showFeatures } from "./features.ts";
import { inWordOrder, type Node, valueOf } from "./tree.ts";

export interface ConlluWord {
  form: string;
  lemma: string;
  /** Its universal part of speech, then its features. */
  labels: string[];
  /** The number of its governor, or 0, and the name of that link. */
  head: number;
  relation: string;
  /** The grammar's own name for the link. */
  rule?: string;
}

const UNIVERSAL = new Map(
  Object.entries({
    Nc: "NOUN",
    Np: "PROPN",
    A: "ADJ",
    V: "VERB",
    Aux: "AUX",
    Av: "ADV",
    Ne: "ADV",
    P: "ADP",
    Dd: "DET",
    Di: "DET",
    Dc: "NUM",
    C: "CCONJ",
    Cs: "SCONJ",
    Pro: "PRON",
    I: "INTJ",
    Pct: "PUNCT",
  }),
);
const UNIVERSAL_FEATURES = new Map(
  Object.entries({
    "gender=m": "Gender=Masc",
    "gender=f": "Gender=Fem",
    "number=s": "Number=Sing",
    "number=p": "Number=Plur",
    "person=1": "Person=1",
    "person=2": "Person=2",
    "person=3": "Person=3",
  }),
);

export const RELATIONS = new Set(
  `acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse dislocated
  expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct reparandum
  vocative xcomp`.split(/\s+/),
);
/** The relation that a word's category gives it: under a noun, then under anything else. */
const BY_CATEGORY: Record<string, [string, string] | undefined> = {
  NOUN: ["nmod", "dep"],
  PROPN: ["nmod", "dep"],
  PRON: ["nmod", "dep"],
  ADJ: ["amod", "dep"],
  VERB: ["acl", "dep"],
  ADP: ["case", "mark"],
  DET: ["det", "det"],
  NUM: ["nummod", "dep"],
  ADV: ["advmod", "advmod"],
  AUX: ["aux", "aux"],
  CCONJ: ["cc", "cc"],
  SCONJ: ["mark", "mark"],
  PUNCT: ["punct", "punct"],
};
const NOMINAL = /^(NOUN|PROPN|PRON|NUM)$/;

/**
 * The rows for `writeConllu`. A feature that is still ambiguous is left out. `relations` gives the universal
 * name of a rule, and the other links are named from the categories of their words, or else `dep`.
 */
export function conlluWords(top: Node, relations?: ReadonlyMap<string, string>): ConlluWord[] {
  const nodes = inWordOrder(top);
  const words = nodes.map((node): ConlluWord => {
    const category = UNIVERSAL.get(node.features.pos?.[0] ?? "") ?? "X";
    const features = category === "CCONJ" ? [] : showFeatures(node.features);
    return {
      form: valueOf(node, "written"),
      lemma: valueOf(node, "lemma"),
      labels: [category, ...features.flatMap((each) => UNIVERSAL_FEATURES.get(each) ?? [])],
      head: nodes.indexOf(node.parent!) + 1,
      relation: "",
      rule: node.parent === top ? undefined : valueOf(node, "label"),
    };
  });
  words.forEach((_, i) => demote(words, i + 1));
  const root = words.findIndex(({ head }) => head === 0) + 1;
  for (const [i, word] of words.entries()) {
    if (i + 1 === root) word.relation = "root";
    else {
      word.head ||= root;
      word.relation ||= relations?.get(word.rule ?? "") ?? relationOf(words, i + 1);
    }
    if (/^(aux|cop)\b/.test(word.relation)) word.labels[0] = "AUX";
  }
  return words;
}

/** A conjunction or a preposition heads nothing: the first conjunct, or the object, takes its place. */
function demote(words: ConlluWord[], number: number): void {
  const word = words[number - 1]!;
  const [category] = word.labels;
  const own = words.flatMap(({ head }, i) => (head === number ? i + 1 : []));
  const after = own.find((each) => each > number);
  const heir = category === "CCONJ" ? (own.findLast((each) => each < number) ?? after) : after;
  if ((category !== "CCONJ" && category !== "ADP") || !after || !heir) return;
  for (const each of own) words[each - 1]!.head = heir;
  Object.assign(words[heir - 1]!, { head: word.head, rule: word.rule, relation: word.relation });
  if (heir !== after) words[after - 1]!.relation = "conj";
  Object.assign(word, { head: after, rule: undefined, relation: category === "CCONJ" ? "cc" : "" });
}

function relationOf(words: readonly ConlluWord[], number: number): string {
  const { head, labels } = words[number - 1]!;
  const underNoun = NOMINAL.test(words[head - 1]!.labels[0]!);
  const hasCase = words.some((other) => other.head === number && other.labels[0] === "ADP");
  if (!underNoun && hasCase && NOMINAL.test(labels[0]!)) return "obl";
  return BY_CATEGORY[labels[0]!]?.[underNoun ? 0 : 1] ?? "dep";
}

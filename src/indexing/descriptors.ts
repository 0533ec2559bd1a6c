// What the tree of a noun phrase gives an index (Lallich-Boidin 1986, chapter 6).
import { assignSlots, framesOf, mayBeGoverned } from "./frames.ts";
import type { PhraseGrammar } from "./model.ts";
import type { PhraseTree } from "./parse.ts";
import { PREPOSITION, type TaggedWord } from "./tagged-word.ts";

type Words = TaggedWord[];

export interface Relation {
  /** `from` is narrower than `to`, a part of it, or a named case of it. */
  kind: "narrower" | "part" | "specific";
  from: Words;
  to: Words;
}

export interface Complement {
  governor: TaggedWord;
  /** From 0 to 5. A complement that no frame lists has none. */
  slot?: number;
  preposition: string;
  filler: Words;
  head: TaggedWord;
}

export interface Description {
  /** The phrase, those inside it, and each governor with each subset of its complements. */
  descriptors: Words[];
  relations: Relation[];
  complements: Complement[];
}

export function wordsOf({ node, children }: PhraseTree): Words {
  return node.value.word ? [node.value.word] : children.flatMap(wordsOf);
}

export function headOf(tree: PhraseTree): TaggedWord {
  return tree.node.value.word ?? headOf(tree.children[tree.rule!.head]!);
}

/** What precedes the head, the head, and what follows it. */
export function strata(tree: PhraseTree): [Words, Words, Words] {
  const words = wordsOf(tree);
  const at = words.indexOf(headOf(tree));
  return [words.slice(0, at), [words[at]!], words.slice(at + 1)];
}

export function describe(root: PhraseTree, grammar: PhraseGrammar): Description {
  const found: Description = { descriptors: [], relations: [], complements: [] };
  const isPhrase = ({ node }: PhraseTree): boolean => node.symbol === grammar.start;
  const prepositional = ({ children }: PhraseTree): boolean =>
    children.length === 2 && children[0]!.node.symbol === PREPOSITION && isPhrase(children[1]!);

  /** `before` holds the words that precede this node in the noun phrase that it heads. */
  function visit(tree: PhraseTree, before?: Words): void {
    const { rule, children } = tree;
    if (!rule) return;
    if (isPhrase(tree)) {
      found.descriptors.push(wordsOf(tree));
      before = [];
    }
    const head = children[rule.head]!;
    const after = children.slice(rule.head + 1);
    const slots = after.length > 0 && after.every(prepositional) ? attach(tree, after) : undefined;
    if (before && after.length > 0) {
      const [whole, core] = [wordsOf(tree), wordsOf(head)];
      const last = after.at(-1)!;
      if (isPhrase(last)) found.relations.push({ kind: "specific", from: wordsOf(last), to: core });
      else if (!slots && prepositional(last) && grammar.lists.whole.has(wordsOf(last)[0]!.lemma))
        found.relations.push({ kind: "part", from: whole, to: wordsOf(last.children[1]!) });
      else found.relations.push({ kind: "narrower", from: whole, to: core });
      for (let subset = 1; slots && subset < 2 ** after.length - 1; subset++) {
        const some = [
          ...core,
          ...after.flatMap((each, i) => (subset & (1 << i) ? wordsOf(each) : [])),
        ];
        found.descriptors.push([...before, ...some]);
        found.relations.push(
          { kind: "narrower", from: whole, to: some },
          { kind: "narrower", from: some, to: core },
        );
      }
    }
    const preposed = before && [...before, ...children.slice(0, rule.head).flatMap(wordsOf)];
    for (const child of children) visit(child, child === head ? preposed : undefined);
  }

  /** Records the complements of a node whose head has a frame, and gives their slots if it governs them. */
  function attach(tree: PhraseTree, phrases: PhraseTree[]): number[] | undefined {
    const governor = headOf(tree);
    const frames = framesOf(governor, grammar);
    const all = phrases.map(wordsOf);
    const governed = tree.rule!.governed && all.every((words) => mayBeGoverned(words, 0, grammar));
    const slots = governed
      ? assignSlots(
          all.map((words) => words[0]!.lemma),
          frames,
        )
      : undefined;
    for (const [i, words] of frames.length > 0 ? all.entries() : []) {
      const head = headOf(phrases[i]!.children[1]!);
      // Lowest attachment puts a circumstance under the last complement, but it belongs to the governor.
      const cut = words.findIndex(
        ({ lemma }, at) => at > 0 && grammar.lists.circumstantial.has(lemma),
      );
      const [own, rest] = cut < 0 ? [words, []] : [words.slice(0, cut), words.slice(cut)];
      found.complements.push({
        governor,
        slot: slots?.[i],
        preposition: own[0]!.lemma,
        filler: own.slice(1),
        head,
      });
      if (rest.length > 1)
        found.complements.push({
          governor,
          preposition: rest[0]!.lemma,
          filler: rest.slice(1),
          head: rest.at(-1)!,
        });
    }
    return slots;
  }

  visit(root);
  return found;
}

// Word families with the twelve slots of Veillon (1970), and the periphrases that stand in for a missing word.
import type { Grammar } from "../compounds/grammar.ts";
import { CATEGORY } from "../features/values.ts";
import { type Cursor, known } from "../statements/cursor.ts";
import { fold } from "../text/fold.ts";
import { t } from "../text/messages/messages.ts";
import { readConstants } from "./features.ts";
import { attach, type Features, type Node, nodeWith, setFeatures, valueOf } from "./tree.ts";

/** Process, thing, active quality, passive quality, character and manner; each positive and negative. */
const CATEGORIES = ["V", "Nc", "A", "A", "Nc", "Av"];
const SLOTS = new Map<string, string>(
  CATEGORIES.flatMap((pos, i) => ["p", "n"].map((sign) => [`${i + 1}${sign}`, pos] as const)),
);
const PROCESS = "1p";

export type Family = ReadonlyMap<string, string>;

export interface Periphrasis {
  slot: string;
  words: string;
  from: string;
  features: Features;
}

export function readSlot(cursor: Cursor): string {
  const name = cursor.name(t`a slot, from 1p to 6n`);
  known(SLOTS, name, t`slot`);
  return name.text;
}

/** `1p "agir", 2p "action"` */
export function readFamily(cursor: Cursor): Family {
  return new Map(
    cursor.list(() => [readSlot(cursor), fold(cursor.string(t`a word`).text)] as const),
  );
}

/** `3p "qui" 1p[tense=P]` */
export function readPeriphrasis(cursor: Cursor): Periphrasis {
  return {
    slot: readSlot(cursor),
    words: cursor.string(t`its words`).text,
    from: readSlot(cursor),
    features: readConstants(cursor),
  };
}

export class Paradigms {
  constructor(
    private readonly families: readonly Family[],
    private readonly periphrases: readonly Periphrasis[],
    private readonly terms: Pick<Grammar, "families" | "vocabulary">,
  ) {}

  /** Makes a word the member of its family that has a slot. It stays as it is if there is none, and no periphrasis. */
  turn(node: Node, slot: string): void {
    const found = this.realise(this.familyOf(node), slot, []);
    if (!found) return;
    setFeatures(node, { ...found.features, form: undefined, written: undefined });
    if (found.words)
      attach(nodeWith({ lemma: [found.words], weight: ["-1"], kept: ["yes"] }), node, 0);
  }

  private realise(
    family: Family,
    slot: string,
    tried: readonly string[],
  ): { words: string; features: Features } | undefined {
    const lemma = family.get(slot);
    if (lemma) return { words: "", features: { lemma: [lemma], pos: [SLOTS.get(slot)!] } };
    for (const { words, from, features } of this.periphrases.filter(
      (each) => each.slot === slot && !tried.includes(each.from),
    )) {
      const inner = this.realise(family, from, [...tried, slot]);
      if (inner)
        return {
          words: `${words} ${inner.words}`.trim(),
          features: { ...inner.features, ...features },
        };
    }
    return undefined;
  }

  /** The declared one, or else the verb that the lexicon or the language's suffixes relate it to. */
  private familyOf(node: Node): Family {
    const [lemma, pos] = [valueOf(node, "lemma"), node.features.pos?.[0] ?? ""];
    const declared = this.families.find((family) => [...family.values()].includes(lemma));
    if (declared) return declared;
    const { families, vocabulary } = this.terms;
    const maskOf = (name: string): number => vocabulary.language.schema.mask(CATEGORY, name) ?? 0;
    const participle =
      pos === "A" &&
      vocabulary.listed(lemma).find(({ values }) => values[CATEGORY] === maskOf("V"))?.lemma;
    const verb =
      pos === "V"
        ? lemma
        : participle || // A verb that holds the whole noun is made from it, as voiturer is, and so is not what it means.
          families
            .relatives({ lemma, categories: maskOf(pos) }, maskOf("V"))
            .find((each) => !each.startsWith(lemma));
    const own = [...SLOTS].find(
      ([slot, category]) =>
        category === pos && (slot !== "3p" || !participle) && slot.endsWith("p"),
    )?.[0];
    return new Map([
      ...(own ? [[own, lemma] as const] : []),
      ...(verb ? [[PROCESS, verb] as const] : []),
    ]);
  }
}

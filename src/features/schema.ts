import { ABSENT, bitsOf, FORM, POSITIONS, type Values, withValue } from "./values.ts";
import { named, t } from "../text/messages/messages.ts";

export interface Feature {
  name: string;
  /** Other names for it, such as its name in the pack's language. */
  aliases: string[];
  /** Value `i` is bit `i`. A flag, written `+Name`, has the single value `+`. */
  values: string[];
  /** What each value means, in plain words. */
  glosses: string[];
  /** Names for sets of values: `NA` for nouns and adjectives. */
  groups: [name: string, members: string[]][];
  /** It describes how a word inflects, not the word where it stands, so it is left out of what is shown. */
  unshown?: boolean;
}

export const FLAG = "+";
export const MAX_VALUES = 30;
/** The fourth slot's values, in the order of their bits. */
export const FORM_VALUES = ["n", "m", "a", "t"];

/** The features of a language, and the names of their values. */
export class Schema {
  private readonly slots = new Map<string, number>();
  private readonly parsed = new Map<string, Values>();
  private readonly masks: Map<string, number>[];
  private readonly widestFirst: [string, number][][];

  constructor(readonly features: readonly Feature[]) {
    this.masks = features.map((feature, slot) => {
      for (const name of [feature.name, ...feature.aliases]) this.slots.set(name, slot);
      const masks = new Map(feature.values.map((value, bit) => [value, 1 << bit]));
      for (const [name, members] of feature.groups) {
        const union = members.reduce((mask, member) => mask | masks.get(member)!, 0);
        masks.set(name, union);
      }
      return masks;
    });
    this.widestFirst = this.masks.map((masks) =>
      [...masks].sort(([, a], [, b]) => bitsOf(b).length - bitsOf(a).length),
    );
  }

  slot(name: string): number | undefined {
    return this.slots.get(name);
  }

  name(slot: number): string {
    return this.features[slot]!.name;
  }

  featureNames(): string[] {
    return [...this.slots.keys()];
  }

  isFlag(slot: number): boolean {
    return this.features[slot]!.values[0] === FLAG;
  }

  mask(slot: number, value: string): number | undefined {
    return this.masks[slot]!.get(value);
  }

  valueNames(slot: number): string[] {
    return [...this.masks[slot]!.keys()];
  }

  /** The shortest way to write a mask in the notation: `v`, `NA`, `m f`. */
  label(slot: number, mask: number): string {
    if (this.isFlag(slot)) return mask & ~ABSENT ? "+" : "-";
    if (mask === 0) return "v";
    const used: [string, number][] = [];
    let left = mask;
    for (const [name, part] of this.widestFirst[slot]!) {
      if ((left & part) !== part) continue;
      used.push([name, part]);
      left &= ~part;
    }
    return used
      .sort(([, a], [, b]) => a - b)
      .map(([name]) => name)
      .join(" ");
  }

  /** A mask in plain words: "masculine or feminine". */
  gloss(slot: number, mask: number): string {
    if (this.isFlag(slot)) return this.namedLabel(slot, mask);
    const glosses = this.features[slot]!.glosses.filter((_, bit) => mask & (1 << bit));
    return glosses.map(named).join(t` or `) || t`unmarked`;
  }

  /** A named feature as the notation writes it: `+Hum`, `tense=K`. */
  namedLabel(slot: number, mask: number): string {
    const [name, value] = [this.name(slot), this.label(slot, mask)];
    return this.isFlag(slot) ? value + name : `${name}=${value}`;
  }

  /** Values as a feature block: `{N, f, p}`, `{V, v, s, n, person=3}`. */
  show(values: Values): string {
    const fields: string[] = [];
    for (let slot = 0; slot < Math.max(values.length, FORM); slot++) {
      const mask = values[slot] ?? 0;
      if (slot < FORM || (slot === FORM && mask !== 0)) fields.push(this.label(slot, mask));
      else if (mask !== 0 && !this.features[slot]!.unshown)
        fields.push(this.namedLabel(slot, mask));
    }
    return `{${fields.join(", ")}}`;
  }

  /** Reads the packs' short notation: `A m s`, `V s person=1|3 tense=P`, `Dd +Poss`. */
  parse(tag: string): Values {
    let values = this.parsed.get(tag);
    if (values) return values;
    values = [0, 0, 0, 0];
    for (const field of tag.split(/\s+/).filter(Boolean)) {
      const [name, list] = field.startsWith(FLAG) ? [field.slice(1), FLAG] : field.split("=");
      for (const value of (list ?? field).split("|")) {
        const slot = list ? this.slot(name!) : this.positionOf(value);
        const mask = slot === undefined ? undefined : this.mask(slot, value);
        if (slot === undefined || !mask) throw new Error(t`unknown feature "${field}" in "${tag}"`);
        values = withValue(values, slot, (values[slot] ?? 0) | mask);
      }
    }
    this.parsed.set(tag, values);
    return values;
  }

  /** The first position that has a value of this name. */
  positionOf(value: string): number | undefined {
    const slot = this.masks.slice(0, POSITIONS).findIndex((masks) => masks.has(value));
    return slot < 0 ? undefined : slot;
  }

  /** This schema with a further named value, which starts a new feature if need be. */
  including(name: string, value: string): Schema {
    const slot = this.slot(name) ?? this.features.length;
    const feature = this.features[slot] ?? {
      name,
      aliases: [],
      values: [],
      glosses: [],
      groups: [],
    };
    if (feature.values.includes(value)) return this;
    const extended = {
      ...feature,
      values: [...feature.values, value],
      glosses: [...feature.glosses, value],
    };
    return new Schema(this.features.toSpliced(slot, 1, extended));
  }
}

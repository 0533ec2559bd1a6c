import { FLAG, type Schema } from "../../features/schema.ts";
import { ABSENT, POSITIONS } from "../../features/values.ts";
import { t } from "../../text/messages/messages.ts";
import { closest } from "../../text/suggest.ts";
import type { Report } from "../diagnostic.ts";
import { type Block, CHOSEN, FREE, type Spec } from "../model.ts";
import type { BlockSyntax, Field, Item, Name } from "../notation/syntax.ts";

/** Where a term stands in the nearest concatenation around it. */
export interface Place {
  index: number;
  size: number;
}

/** What a feature block may refer to. */
export interface BlockContext {
  place?: Place;
  /** On a concatenation, its number of terms; on a list, `CHOSEN`; elsewhere 0. */
  children: number;
  /** Checks a variable; absent outside metarules. */
  variable?: (item: Item, slot: number) => void;
}

/** Resolves the names and indices of feature blocks. */
export class BlockLinker {
  constructor(
    private readonly schema: Schema,
    private readonly report: Report,
  ) {}

  link(syntax: BlockSyntax | undefined, context: BlockContext): Block {
    const block: (Spec | null)[] = [];
    let position = 0;
    for (const field of syntax?.fields ?? []) {
      const slot = field.name ? this.namedSlot(field.name) : position++;
      if (slot === undefined) continue;
      if (!field.name && slot >= POSITIONS) {
        const message = t`a block has four positions (category, gender, number, form); name any other feature, as in person=3`;
        this.report.error("misplaced", field.span, message);
        continue;
      }
      const spec = field.sign ? this.flag(field, slot) : this.spec(field, slot, context);
      const earlier = block[slot];
      if (earlier && (earlier.allow || earlier.agree || earlier.from || earlier.variable)) {
        this.report.error(
          "duplicate",
          field.span,
          t`${this.schema.name(slot)} is given twice in this block`,
        );
      }
      while (block.length < slot) block.push(null);
      block[slot] = spec;
    }
    return block;
  }

  /** The mask of a value in a slot; 0 for `v`, and after reporting an unknown one. */
  value({ text, span }: Name, slot: number): number {
    const { schema } = this;
    const mask = text === "v" ? 0 : schema.mask(slot, text);
    if (mask !== undefined) return mask;
    const names = schema.valueNames(slot).filter((name) => name !== FLAG);
    const home = schema.positionOf(text);
    const feature = schema.name(slot);
    const known = schema.isFlag(slot)
      ? t`write +${feature} or -${feature}`
      : t`its values are ${names.join(", ")} and v`;
    const elsewhere =
      home === undefined ? "" : t` ("${text}" is a ${schema.name(home)}, in position ${home + 1})`;
    const glossed = schema.features[slot]!.values.filter(
      (_, bit) =>
        text.length > 1 && schema.features[slot]!.glosses[bit]!.startsWith(text.toLowerCase()),
    );
    const near = /^a[lI]$/.test(text)
      ? ["a1"]
      : [...new Set([...closest(text, names), ...glossed])];
    this.report.error(
      "unknown-value",
      span,
      t`unknown ${feature} "${text}"${elsewhere}: ${known}`,
      near,
    );
    return 0;
  }

  private namedSlot({ text, span }: Name): number | undefined {
    const slot = this.schema.slot(text);
    if (slot === undefined) {
      const near = closest(text, this.schema.featureNames());
      this.report.error("unknown-feature", span, t`unknown feature "${text}"`, near);
    }
    return slot;
  }

  private flag({ sign, name, span }: Field, slot: number): Spec {
    if (!this.schema.isFlag(slot)) {
      this.report.error(
        "unknown-value",
        span,
        t`${name!.text} is not a flag; write ${name!.text}=value`,
      );
    }
    return { ...FREE, allow: sign === "+" ? 1 : ABSENT };
  }

  private spec(field: Field, slot: number, context: BlockContext): Spec {
    const spec = { ...FREE };
    const seen = new Set<Item["kind"]>();
    for (const item of field.items) {
      if (item.kind !== "value" && seen.has(item.kind)) {
        this.report.error("duplicate", item.span, t`a feature takes one ${item.kind} at most`);
      }
      seen.add(item.kind);
      if (item.kind === "value") spec.allow |= this.value(item, slot);
      else if (item.kind === "agreement") {
        spec.agree = this.agreement(item, context.place);
        if (item.text.startsWith("d")) spec.differs = true;
      } else if (item.kind === "substitution")
        spec.from = this.substitution(item, context.children);
      else if (context.variable) {
        context.variable(item, slot);
        spec.variable = item.text;
      } else
        this.report.error(
          "unbound-variable",
          item.span,
          t`${item.text} is a variable, and only metarules have those`,
        );
    }
    return spec;
  }

  private agreement({ text, span }: Item, place: Place | undefined): number {
    const index = Number(text.slice(1));
    if (!place) {
      this.report.error(
        "index-range",
        span,
        t`${text} has nothing to agree with: this term is in no concatenation`,
      );
    } else if (index < 1 || index > place.size) {
      const others = indices(place.size).filter((other) => other !== place.index);
      this.report.error(
        "index-range",
        span,
        outOfRange(text, place.size),
        others.slice(0, 3).map((other) => `a${other}`),
      );
    } else if (index === place.index) {
      this.report.warn("index-range", span, t`${text} is this very term, so it checks nothing`);
    } else return index;
    return 0;
  }

  private substitution({ text, span }: Item, children: number): number {
    const index = /\d/.test(text) ? Number(text.slice(1)) : CHOSEN;
    if (children === 0) {
      this.report.error(
        "misplaced",
        span,
        t`${text} belongs in the head of a concatenation or a list; a word or a call takes its values by itself`,
        ["v"],
      );
    } else if (children === CHOSEN) {
      if (index === CHOSEN) return CHOSEN;
      this.report.error(
        "misplaced",
        span,
        t`a list takes its value from the chosen term, without a number`,
        ["!"],
      );
    } else if (index >= 1 && index <= children) return index;
    else {
      const message =
        index === CHOSEN
          ? t`a concatenation must say which term gives the value`
          : outOfRange(text, children);
      this.report.error(
        "index-range",
        span,
        message,
        indices(children)
          .slice(0, 3)
          .map((child) => `!${child}`),
      );
    }
    return 0;
  }
}

export function outOfRange(text: string, size: number): string {
  return t`${text} is out of range: the concatenation has ${size} ${size === 1 ? t`term` : t`terms`}`;
}

function indices(size: number): number[] {
  return Array.from({ length: size }, (_, i) => i + 1);
}

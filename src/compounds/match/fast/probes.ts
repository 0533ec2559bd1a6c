import { isListed, type Target } from "../../grammar.ts";
import type { Variant } from "../../model.ts";
import type { Anchor } from "./anchors.ts";
import { Proposer } from "./proposer.ts";
import type { SectionIndex } from "./section-index.ts";
import type { SharedTables } from "./shared-tables.ts";
import type { Walker } from "./walker.ts";

// In `rows`, in place of one.
const NEVER = -1;
const ALWAYS = -2;

/** Tells where listed terms may use some transformations, by an automaton of only the variants that do. */
export class Probes {
  /** By target, the row of its probe in the walker; 0 if not known yet. */
  private readonly rows: Int32Array;
  private readonly narrowed = new Map<readonly Variant[], Variant[]>();

  constructor(
    readonly labels: ReadonlySet<string>,
    private readonly targets: readonly Target[],
    private readonly entries: readonly (readonly Anchor[])[],
    private readonly tables: SharedTables,
    private readonly walker: Walker,
  ) {
    this.rows = new Int32Array(targets.length);
  }

  /** Whether the target with a number may use one in a section, from a point up to `limit`. */
  finds(number: number, section: SectionIndex, limit: number): boolean {
    const row = (this.rows[number] ||= this.rowOf(number));
    return row > 0 ? this.walker.propose(row, section, number, limit) > 0 : row === ALWAYS;
  }

  private rowOf(number: number): number {
    const target = this.targets[number]!;
    if (!isListed(target)) return NEVER;
    const { tables, walker, narrowed } = this;
    const { phrase } = target;
    const { variants } = tables.templates.of(phrase);
    const isWanted = ({ via }: Variant): boolean => via.some((label) => this.labels.has(label));
    if (!narrowed.has(variants)) narrowed.set(variants, variants.filter(isWanted));
    // Any variant of a term may hold a part that uses one.
    const hasParts = phrase.parts.some(({ kind }) => kind === "phrase");
    const some = hasParts ? variants : narrowed.get(variants)!;
    return (
      Proposer.ofPhrase(phrase, tables, walker, some)?.anchoredBy(this.entries[number]!).row ??
      ALWAYS
    );
  }
}

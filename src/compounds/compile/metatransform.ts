import { agrees, CATEGORY } from "../../features/values.ts";
import { t } from "../../text/messages/messages.ts";
import { figure, LIMITS } from "../limits.ts";
import { type Block, descendants, type Metarule, type Pattern, type Variable } from "../model.ts";
import { withAgreements } from "./indices.ts";
import { SUBSTITUTE } from "./lookups.ts";

export type Rewriting = Pick<Metarule, "left" | "right">;

/** Makes a metarule from others. Its variables stand for pieces of theirs. */
export interface Metatransformation {
  inputs: Rewriting[];
  output: Rewriting;
}

/** The message names the limit, and follows the name of the derivation. */
export class DerivationTooLarge extends Error {}

/** What one derived column has spent. */
export interface Effort {
  steps: number;
}

/** A term of a metarule, with the row of terms that its indices count in. */
interface Piece {
  pattern: Pattern;
  row: readonly Piece[];
}

interface Side {
  head: Block;
  pieces: Piece[];
}

/** For each variable, the pieces that it took on each side. */
type Bindings = ReadonlyMap<string, { left?: Piece[]; right?: Piece[] }>;

/**
 * Applies a metatransformation, or gives undefined if the metarules do not have its shape. A variable
 * with a block takes one term that fits the block; one without takes any run of terms.
 */
export function metatransform(
  { inputs, output }: Metatransformation,
  metarules: readonly Rewriting[],
  effort: Effort,
): Rewriting | undefined {
  let found: Bindings[] = [new Map()];
  const sides = metarules.map(({ left, right }) => ({ left: sideOf(left), right: sideOf(right) }));
  for (const [i, input] of inputs.entries()) {
    const { left, right } = sides[i]!;
    const wanted = { left: sideOf(input.left).pieces, right: sideOf(input.right).pieces };
    found = found.flatMap((bindings) => {
      const own = i === 0 ? { left, right } : renamed({ left, right }, wanted.left, bindings);
      const categories = new Map(
        own.left.pieces.map(({ pattern }) => [
          identity(pattern),
          pattern.block[CATEGORY]?.allow ?? 0,
        ]),
      );
      return [...match(wanted.left, own.left.pieces, "left", bindings, categories, effort)].flatMap(
        (partial) => [
          ...match(wanted.right, own.right.pieces, "right", partial, categories, effort),
        ],
      );
    });
  }
  const [bindings] = found;
  if (!bindings) return undefined;
  return {
    left: build(output.left, "left", bindings, sides[0]!.left),
    right: build(output.right, "right", bindings, sides[0]!.right),
  };
}

function sideOf(pattern: Pattern): Side {
  const pieces: Piece[] = [];
  for (const each of pattern.kind === "sequence" ? pattern.terms : [pattern])
    pieces.push({ pattern: each, row: pieces });
  return { head: pattern.kind === "sequence" ? pattern.block : [], pieces };
}

/** What makes two pieces the same term, whatever their features. */
function identity(pattern: Pattern): string {
  if (pattern.kind === "variable") return pattern.name;
  if (pattern.kind === "word") return pattern.lemma;
  return pattern.kind === "literal" || pattern.kind === "call"
    ? pattern.text
    : `${pattern.span.file} ${pattern.span.from}`;
}

function isSameRun(a: readonly Piece[], b: readonly Piece[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ pattern }, i) => identity(pattern) === identity(b[i]!.pattern))
  );
}

/** A second metarule names its variables as it likes. They take the names of what they stand for. */
function renamed(
  sides: { left: Side; right: Side },
  wanted: Piece[],
  bindings: Bindings,
): { left: Side; right: Side } {
  const expected = wanted.flatMap(
    (piece) => bindings.get(identity(piece.pattern))?.left ?? [piece],
  );
  const names = new Map(
    sides.left.pieces.map(({ pattern }, i) => [identity(pattern), expected[i]?.pattern]),
  );
  const rename = ({ head, pieces }: Side): Side => {
    const terms = structuredClone(pieces.map(({ pattern }) => pattern));
    for (const term of terms
      .flatMap((each) => descendants(each))
      .flatMap((each) => (each.kind === "lookup" ? each.args : each))) {
      const target = term.kind === "variable" ? names.get(term.name) : undefined;
      if (target?.kind === "variable") (term as Variable).name = target.name;
    }
    return sideOf({ kind: "sequence", block: head, terms, span: terms[0]!.span });
  };
  return { left: rename(sides.left), right: rename(sides.right) };
}

function* match(
  wanted: readonly Piece[],
  pieces: readonly Piece[],
  side: "left" | "right",
  bindings: Bindings,
  categories: Map<string, number>,
  effort: Effort,
): Generator<Bindings> {
  const [first, ...rest] = wanted;
  if (!first) return pieces.length === 0 ? yield bindings : undefined;
  const { pattern } = first;
  const single = pattern.kind !== "variable" || pattern.block.length > 0;
  for (let length = 1; length <= (single ? Math.min(1, pieces.length) : pieces.length); length++) {
    if (++effort.steps > LIMITS.stepsPerDerivation)
      throw new DerivationTooLarge(
        t`spent its budget of ${figure(LIMITS.stepsPerDerivation)} steps`,
      );
    const run = pieces.slice(0, length);
    if (single && !fits(pattern, run[0]!.pattern, categories)) continue;
    let extended = bindings;
    if (pattern.kind === "variable") {
      const known = bindings.get(pattern.name);
      if (known && !isSameRun((known.left ?? known.right)!, run)) continue;
      extended = new Map(bindings).set(pattern.name, { [side]: run, ...known });
    }
    yield* match(rest, pieces.slice(length), side, extended, categories, effort);
  }
}

function fits(wanted: Pattern, piece: Pattern, categories: Map<string, number>): boolean {
  if (wanted.kind !== "variable" && identity(wanted) !== identity(piece)) return false;
  return wanted.block.every((spec, slot) => {
    const allow =
      piece.block[slot]?.allow ||
      (slot === CATEGORY
        ? (categories.get(identity(piece)) ?? (piece.kind === "word" ? piece.categories : 0))
        : 0);
    const known = slot !== CATEGORY || !spec?.allow || allow !== 0;
    return (
      !spec ||
      (known &&
        agrees(spec.allow, allow) &&
        (!spec.agree || spec.agree === piece.block[slot]?.agree))
    );
  });
}

/** One side of the new metarule. Indices follow the terms they named, and the first input gives the head. */
function build(
  template: Pattern,
  side: "left" | "right",
  bindings: Bindings,
  model: Side,
): Pattern {
  const expand = (pattern: Pattern): Piece[] => {
    const pieces = sideOf(pattern).pieces.flatMap((piece) => {
      const { pattern: each } = piece;
      const taken = each.kind === "variable" ? bindings.get(each.name) : undefined;
      // On the right a variable of the left needs no block: it keeps its features.
      if (taken)
        return (
          taken[side] ??
          (taken.left ?? taken.right)!.map((own) =>
            side === "right" ? { ...own, pattern: { ...own.pattern, block: [] } } : own,
          )
        );
      if (each.kind !== "lookup" || each.name !== SUBSTITUTE) return [piece];
      const [within, target, replacement] = each.args.map(expand) as [Piece[], Piece[], Piece[]];
      const at = within.findIndex((_, i) => isSameRun(within.slice(i, i + target.length), target));
      return at < 0 ? within : within.toSpliced(at, target.length, ...replacement);
    });
    if (pieces.length <= LIMITS.concatenation) return pieces;
    throw new DerivationTooLarge(
      t`gives more terms than the limit of ${figure(LIMITS.concatenation)}`,
    );
  };
  const pieces = expand(template);
  const placeOf = (target: Piece | undefined): number => {
    const exact = pieces.findIndex((piece) => piece === target);
    return (
      1 +
      (exact >= 0 || !target ? exact : pieces.findIndex((piece) => isSameRun([piece], [target])))
    );
  };
  const terms = pieces.map(({ pattern, row }) =>
    withAgreements(pattern, (index) => placeOf(row[index - 1])),
  );
  const block = model.head.map(
    (spec) => spec && { ...spec, from: placeOf(model.pieces[spec.from - 1]) },
  );
  return terms.length === 1 && block.length === 0
    ? terms[0]!
    : { kind: "sequence", block, terms, span: template.span };
}

import type { Values } from "../../features/values.ts";
import { DEEPEST_TREE } from "../limits.ts";
import { type RuleSet, type Repeat, type Variant, variantsOf, type WordTerm } from "../model.ts";
import { type Frame, isConcatenation, type Leaf, type Node, type Run } from "./frame.ts";
import { checkAgreements, type Clash, evaluate } from "./unify.ts";

/** Supplies the homographs that can stand for a term at a position. */
export type Words<P> = (term: WordTerm, at: P, parent: Frame<P>) => readonly Leaf<P>[];

export type Status =
  /** A block was pushed, and rewriting goes on from it. */
  | "pushed"
  /** The block pushed is a term that no word here fits. */
  | "missing"
  /** The block pushed finished the tree. */
  | "complete"
  /** With early unification: the block pushed caused the clashes in `clashes`. */
  | "clash"
  /** The block pushed is a call nested beyond the limit. */
  | "too-deep"
  /** Nothing was pushed: every choice has been tried. */
  | "exhausted";

const NO_VALUES: Values = [];

/**
 * The analyser of Jacquemin (1991): it rewrites a rule depth first on an explicit stack, and
 * backtracks to find every solution. Each step pushes one block. After any status but "pushed"
 * the stack stays as it is, for the caller to read, until the next step backtracks.
 */
export class Machine<P> {
  readonly stack: Frame<P>[] = [];
  /** The position after the last word read. */
  at: P;
  clashes: Clash<P>[] = [];
  /** The block whose next option is to be pushed; none when the next step must backtrack. */
  private open: Frame<P> | undefined;
  private started = false;

  /**
   * With `early`, each node is unified as soon as it is finished, and a complete tree has no
   * clash. Without, the caller unifies complete trees, and so learns of near misses.
   */
  constructor(
    private readonly rules: RuleSet["rules"],
    private readonly words: Words<P>,
    private readonly root: Variant,
    start: P,
    private readonly early: boolean,
  ) {
    this.at = start;
  }

  step(): Status {
    const parent = this.started ? (this.open ?? this.backtrack()) : undefined;
    if (this.started && !parent) return "exhausted";
    this.started = true;
    this.open = undefined;
    const frame = this.push(parent);
    const { node } = frame;
    if (node.kind === "leaf") this.at = node.next;
    if (node.kind === "call" && frame.depth > DEEPEST_TREE) {
      frame.options = [];
      return "too-deep";
    }
    if (frame.options.length > 0) {
      this.open = frame;
      return "pushed";
    }
    return node.kind === "leaf" || node.kind === "run" ? this.rise(frame) : "missing";
  }

  private push(parent: Frame<P> | undefined): Frame<P> {
    const place = parent ? parent.rank++ : 0;
    const node = parent ? parent.options[place]! : this.root;
    const options = this.optionsOf(node, parent);
    const depth = parent ? parent.depth + 1 : 0;
    const frame: Frame<P> = {
      node,
      parent,
      place,
      depth,
      at: this.at,
      options,
      rank: 0,
      children: [],
      values: NO_VALUES,
    };
    // Most nodes have one child, and a first `push` makes room for many.
    if (parent?.children.length === 0) parent.children = [frame];
    else parent?.children.push(frame);
    this.stack.push(frame);
    return frame;
  }

  private optionsOf(node: Node<P>, parent: Frame<P> | undefined): readonly Node<P>[] {
    switch (node.kind) {
      case "variant":
        return [node.body];
      case "call":
        return variantsOf(node, this.rules);
      case "sequence":
      case "choice":
      case "run":
        return node.terms;
      case "repeat":
        return runsOf(node);
      case "leaf":
        return [];
      default:
        return this.words(node, this.at, parent!);
    }
  }

  /** Climbs from a finished block to the nearest concatenation that has a term left. */
  private rise(finished: Frame<P>): Status {
    if (this.clashes.length > 0) this.clashes = [];
    for (let frame: Frame<P> | undefined = finished; frame; frame = frame.parent) {
      const { parent } = frame;
      if (this.early) {
        evaluate(frame, this.clashes);
        if (parent && this.clashes.length === 0) checkAgreements(parent, this.clashes);
        if (this.clashes.length > 0) return "clash";
      }
      if (parent && isConcatenation(parent.node) && parent.rank < parent.options.length) {
        this.open = parent;
        return "pushed";
      }
    }
    return "complete";
  }

  /** Pops blocks down to the latest choice that has an option left, and returns it. */
  private backtrack(): Frame<P> | undefined {
    for (let top; (top = this.stack.at(-1)); this.stack.pop()) {
      if (!isConcatenation(top.node) && top.rank < top.options.length) {
        this.at = top.at;
        return top;
      }
      top.parent?.children.pop();
      if (top.parent && isConcatenation(top.parent.node)) top.parent.rank--;
    }
    return undefined;
  }
}

const runs = new WeakMap<Repeat, Run[]>();

/** The longest run comes first, so that an optional term takes a word rather than leave it. */
function runsOf(repeat: Repeat): Run[] {
  let known = runs.get(repeat);
  if (!known) {
    const { min, max, terms, span } = repeat;
    known = Array.from({ length: max - min + 1 }, (_, fewer) => ({
      kind: "run",
      terms: Array.from({ length: max - fewer }, () => terms[0]),
      block: [],
      span,
    }));
    runs.set(repeat, known);
  }
  return known;
}

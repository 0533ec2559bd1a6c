import { CATEGORY } from "../../../features/values.ts";
import type { Point } from "../../../lexicon/lattice.ts";
import { type Grammar, variantsOf } from "../../model.ts";
import type { Leaf, Node } from "../frame.ts";
import { keysOf } from "./keys.ts";

type Branch = Exclude<Node<Point>, Leaf<Point>>;

/** How a term can begin. */
interface Opening {
  /** It may take no word. */
  empty: boolean;
  /** It may begin with a hole, which any word may fill. */
  hole: boolean;
  /** The categories of the open terms that may come first, and the keys of the named words. */
  open: number;
  keys: number[];
}

/** Tells the machine which terms cannot begin with the next word. It is for rules without recursion. */
export class Lookahead {
  private readonly openings = new WeakMap<Branch, Opening>();

  constructor(readonly grammar: Grammar) {}

  readonly mayBegin = (node: Branch, { arcs }: Point): boolean => {
    const { empty, hole, open, keys } = this.openingOf(node);
    if (empty || hole) return true;
    const { firstKey, allKeys } = this.grammar.vocabulary.numberer;
    for (let arc = 0; arc < arcs.length; arc++) {
      const { word } = arcs[arc]!;
      if (word.open & open) return true;
      for (let i = firstKey[word.id]!; i < firstKey[word.id + 1]!; i++)
        if (keys.includes(allKeys[i]!)) return true;
    }
    return false;
  };

  private openingOf(node: Branch): Opening {
    let opening = this.openings.get(node);
    if (!opening) this.openings.set(node, (opening = this.find(node)));
    return opening;
  }

  private find(node: Branch): Opening {
    const opening: Opening = { empty: false, hole: false, open: 0, keys: [] };
    /** Says whether the child may take no word. */
    const add = (child: Branch): boolean => {
      const { empty, hole, open, keys } = this.openingOf(child);
      opening.hole ||= hole;
      opening.open |= open;
      opening.keys = [...new Set([...opening.keys, ...keys])];
      return empty;
    };
    switch (node.kind) {
      case "variant":
        opening.empty = add(node.body);
        break;
      case "call":
        opening.empty = variantsOf(node, this.grammar.rules).map(add).includes(true);
        break;
      case "choice":
        opening.empty = node.terms.map(add).includes(true);
        break;
      case "repeat":
        opening.empty = add(node.terms[0]) || node.min === 0;
        break;
      case "sequence":
      case "run":
        opening.empty = node.terms.every(add);
        break;
      case "any":
        opening.open = node.block[CATEGORY]?.allow || -1;
        break;
      default:
        opening.hole = node.kind === "word" && node.hole !== undefined;
        opening.keys = keysOf(node, this.grammar.vocabulary.numberer);
    }
    return opening;
  }
}

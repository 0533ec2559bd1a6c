// The operations on structure. The first operand moves, as in the worked example of Veillon (1970).
import { attach, contains, detach, type Node } from "../tree.ts";
import { byNames } from "./patterns.ts";
import { t } from "../../text/messages/messages.ts";

/** Gives the reason if it cannot be done. */
export type Operation = (moved: Node, other: Node) => string | void;

const CYCLE = t`would put a node under itself`;
const NOWHERE = t`would put a node beside one that is in no tree`;

const placeOf = (node: Node): number => node.parent!.children.indexOf(node);

function placing(place: (other: Node) => [Node | undefined, number]): Operation {
  return (moved, other) => {
    if (contains(moved, other)) return CYCLE;
    detach(moved);
    const [parent, at] = place(other);
    return parent ? attach(moved, parent, at) : NOWHERE;
  };
}

const after = placing((other) => [other.parent, other.parent ? placeOf(other) + 1 : 0]);

export const BINARY = byNames<Operation>({
  "first FAINE AINE": placing((other) => [other, 0]),
  "last BENJ": placing((other) => [other, other.children.length]),
  "after CADET": after,
  "replace SUBS": (moved, other) => after(moved, other) ?? detach(other),
  "swap ECHANGE"(a, b) {
    if (contains(a, b) || contains(b, a)) return CYCLE;
    if (!a.parent || !b.parent) return NOWHERE;
    const [i, j] = [placeOf(a), placeOf(b)];
    [a.parent.children[i], b.parent.children[j]] = [b, a];
    [a.parent, b.parent] = [b.parent, a.parent];
  },
  substitution: (node, to) => void (node.link = { kind: "substitution", to }),
  elision: (node, to) => void (node.link = { kind: "elision", to }),
});

export const UNARY = byNames<Operation>({
  "absorb ABS"(node) {
    for (const child of node.children.toReversed()) if (after(child, node)) return NOWHERE;
    detach(node);
  },
  "detach DETACH": (node) => detach(node),
});

// Chooses among parses by the rules that attach each word. All pairs are compared, so their order does not matter.
import { inWordOrder, type Node, valueOf } from "../tree.ts";
import { t } from "../../text/messages/messages.ts";

export interface Priority {
  preferred: string;
  other: string;
  weight: number;
}

export interface Judged {
  top: Node;
  /** Why it is rejected. */
  reason?: string;
}

/** The label of a word that no rule attaches. */
export const ROOT = "root";

/** The survivors come first. If the priorities reject all, they form a cycle, and all are kept. */
export function judge(
  tops: readonly Node[],
  priorities: readonly Priority[],
): { parses: Judged[]; cyclic: boolean } {
  const identity = (top: Node): string =>
    inWordOrder(top)
      .map((node) => [
        node.position,
        node.parent!.position,
        ...["label", "lemma", "pos", "number"].map((name) => valueOf(node, name)),
      ])
      .join(";");
  const distinct = [...new Map(tops.toReversed().map((top) => [identity(top), top])).values()].sort(
    (a, b) => tops.indexOf(a) - tops.indexOf(b),
  );
  const words = distinct.map(
    (top) => new Map(inWordOrder(top).map((node) => [node.position, node])),
  );
  const labelOf = (node: Node | undefined): string | undefined =>
    node && (valueOf(node, "label") || ROOT);
  const heaviest = (own: number, other: number): (Priority & { word: string }) | undefined =>
    [...words[own]!.values()]
      .flatMap((node) =>
        priorities
          .filter(
            (each) =>
              each.preferred === labelOf(node) &&
              each.other === labelOf(words[other]!.get(node.position)),
          )
          .map((each) => ({ ...each, word: valueOf(node, "written") })),
      )
      .sort((a, b) => b.weight - a.weight)[0];
  const parses = distinct.map((top, own): Judged => {
    for (const other of distinct.keys()) {
      const won = other === own ? undefined : heaviest(other, own);
      if (won && won.weight > (heaviest(own, other)?.weight ?? -Infinity))
        return {
          top,
          reason: t`on “${won.word}”, ${won.preferred} is preferred to ${won.other} with weight ${won.weight}`,
        };
    }
    return { top };
  });
  const cyclic = parses.length > 0 && parses.every(({ reason }) => reason);
  return {
    parses: cyclic
      ? distinct.map((top) => ({ top }))
      : parses.sort((a, b) => Number(Boolean(a.reason)) - Number(Boolean(b.reason))),
    cyclic,
  };
}

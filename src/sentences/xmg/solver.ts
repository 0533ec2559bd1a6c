// The tree solver of XMG: every tree that satisfies a description and has no node of its own.
import { figure } from "../../compounds/limits.ts";
import { Misread, type Token } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";
import type { Solution } from "./evaluate.ts";
import { type Cell, find, type NodeValue, type Store } from "./store.ts";
import type { Metagrammar } from "./syntax.ts";

/** Any of these makes a class give trees instead of descriptions. */
export const PRINCIPLES = ["trees", "color", "unicity", "rank", "arity", "foot"];
const MOST_STEPS = 300_000;

const nodeOf = (cell: Cell): NodeValue => find(cell).value as NodeValue;

function soleValue(cell: Cell | undefined): string | undefined {
  const value = cell && find(cell).value;
  return value?.kind === "atoms" && !value.atoms.except && value.atoms.names.size === 1
    ? [...value.atoms.names][0]
    : undefined;
}

export function solveTrees(
  solution: Solution,
  store: Store,
  { principles }: Metagrammar,
  query: Token,
  found: (tree: Solution) => void,
): void {
  const uses = (name: string): boolean => principles.some((each) => each.name.text === name);
  const nodes = [...new Set(solution.nodes.map(find))];
  const colours = new Map(
    nodes.map((node) => [node, soleValue(nodeOf(node).properties.get("color"))]),
  );
  let steps = 0;
  const spend = (): void => {
    if (++steps > MOST_STEPS)
      throw new Misread(
        "limit",
        query.span,
        t`the trees of ${query.text} take over ${figure(MOST_STEPS)} steps to find; relate more of its nodes`,
      );
  };

  const mayJoin = (group: Cell[], node: Cell): boolean =>
    !solution.relations.some(
      ({ relation, cells }) =>
        !relation.endsWith("*") &&
        cells.some((cell) => find(cell) === node) &&
        cells.some((cell) => find(cell) === find(group[0]!)),
    ) &&
    (!uses("color") ||
      group.every((other) =>
        [colours.get(other), colours.get(node)]
          .sort()
          .join()
          .match(/^(black|white),white$/),
      ));
  const identify = (index: number, groups: Cell[][]): void => {
    spend();
    const node = nodes[index];
    if (!node) {
      if (
        !uses("color") ||
        groups.every((group) => group.some((each) => colours.get(each) !== "white"))
      )
        hang(
          groups.map(([first]) => find(first!)),
          new Map(),
        );
      return;
    }
    identify(index + 1, [...groups, [node]]);
    for (const group of groups.filter((each) => mayJoin(each, node)))
      store.attempt(() => {
        // Colours say which nodes may join, and are not unified.
        const own = nodeOf(node);
        node.value = {
          ...own,
          properties: new Map([...own.properties].filter(([name]) => name !== "color")),
        };
        const joined = store.unify(group[0]!, node);
        node.value = own;
        if (joined)
          identify(
            index + 1,
            groups.map((each) => (each === group ? [...group, node] : each)),
          );
      });
  };

  const pairs = (...relations: string[]): Cell[][] =>
    solution.relations
      .filter(({ relation }) => relations.includes(relation))
      .map(({ cells }) => cells.map(find));
  const hang = (all: Cell[], parents: Map<Cell, Cell | undefined>): void => {
    spend();
    const above = (node: Cell | undefined): Cell[] =>
      node ? [node, ...above(parents.get(node))] : [];
    const node = all[parents.size];
    if (!node) {
      if (!pairs("->+", "->*").every(([upper, lower]) => above(lower).includes(upper!))) return;
      return order(
        all,
        all.find((each) => !parents.get(each))!,
        above,
        new Map(),
      );
    }
    const given = pairs("->").filter(([, child]) => child === node);
    const hasRoot = [...parents.values()].includes(undefined);
    for (const parent of hasRoot ? all : [undefined, ...all])
      if (given.every(([upper]) => upper === parent) && !above(parent).includes(node))
        hang(all, new Map(parents).set(node, parent));
  };

  const order = (
    all: Cell[],
    root: Cell,
    above: (node: Cell) => Cell[],
    children: Map<Cell, Cell[]>,
  ): void => {
    const parent = all[children.size];
    if (!parent)
      return store.attempt(() => respectsPrinciples(all, root, children) && emit(children));
    const under = (node: Cell): Cell | undefined =>
      above(node).find((each) => above(each)[1] === parent);
    const extend = (row: Cell[], left: Cell[]): void => {
      spend();
      if (left.length === 0) return order(all, root, above, new Map(children).set(parent, row));
      for (const next of left) {
        const rest = left.filter((each) => each !== next);
        const early = pairs(">>", ">>+", ">>*").some(
          ([a, b]) => under(b!) === next && rest.includes(under(a!)!),
        );
        if (!early && pairs(">>").every(([a, b]) => b !== next || row.at(-1) === a))
          extend([...row, next], rest);
      }
    };
    const nested = solution.relations.some(({ relation, cells }) => {
      const [a, b] = cells.map(find) as [Cell, Cell];
      return (
        relation.startsWith(">>") &&
        (a === b ? relation !== ">>*" : above(a).includes(b) || above(b).includes(a))
      );
    });
    if (!nested)
      extend(
        [],
        all.filter((each) => above(each)[1] === parent),
      );
  };

  const respectsPrinciples = (all: Cell[], root: Cell, children: Map<Cell, Cell[]>): boolean => {
    const numberOf = (node: Cell, name: string): number =>
      Number(soleValue(nodeOf(node).properties.get(name)));
    return principles.every(({ name, on: [property, wanted] }) => {
      if (name.text === "arity")
        return all.every((node) => !(children.get(node)!.length > numberOf(node, "arity")));
      if (name.text === "rank")
        return [...children.values()].every((row) =>
          row
            .map((node) => numberOf(node, "rank"))
            .filter(Number.isFinite)
            .every((rank, i, ranks) => i === 0 || ranks[i - 1]! < rank),
        );
      if (name.text === "unicity") {
        const bears = (node: Cell): boolean => {
          const { properties, features } = nodeOf(node);
          const cell = properties.get(property!.text) ?? features.get(property!.text)?.cell;
          return cell !== undefined && (!wanted || soleValue(cell) === wanted.text);
        };
        return all.filter(bears).length <= 1;
      }
      if (name.text !== "foot") return true;
      const [foot, second] = all.filter((node) => nodeOf(node).marks.has("foot"));
      const [own, roots] = [foot, root].map(
        (node) => node && nodeOf(node).features.get("cat")?.cell,
      );
      return (
        !foot ||
        (!second &&
          foot !== root &&
          children.get(foot)!.length === 0 &&
          (!own || !roots || store.unify(own, roots)))
      );
    });
  };

  const emit = (children: Map<Cell, Cell[]>): void => {
    const relations = [...children].flatMap(([parent, row]) =>
      row.flatMap((child, i): Solution["relations"] => [
        { relation: "->", cells: [parent, child], path: [] },
        ...(i > 0
          ? [{ relation: ">>" as const, cells: [row[i - 1]!, child] as [Cell, Cell], path: [] }]
          : []),
      ]),
    );
    found({ ...solution, relations });
  };

  identify(0, []);
}

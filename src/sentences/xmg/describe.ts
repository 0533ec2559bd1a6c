// From the solutions of a class to descriptions.
import { known, Misread } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";
import type { CaseTerm } from "../cases.ts";
import { ANCHOR, type Description, type Feature, MARKS } from "../description.ts";
import { ANY, type Atoms, maskOf, showAtoms } from "./atoms.ts";
import { evaluate, type Solution } from "./evaluate.ts";
import { PRINCIPLES, solveTrees } from "./solver.ts";
import { type Cell, find, type NodeValue } from "./store.ts";
import { type Class, type Metagrammar, OPEN } from "./syntax.ts";

export function featuresOf({ features, types, principles }: Metagrammar): Feature[] {
  const unlike = principles.flatMap(({ name, on }) => {
    known(new Map([...PRINCIPLES, "unlike"].map((each) => [each, each])), name, t`principle`);
    if (name.text === "unicity" && on.length === 0)
      throw new Misread(
        "syntax",
        name.span,
        t`name a property, as in: use unicity with (extracted = yes)`,
      );
    return name.text === "unlike" ? on.map((each) => known(features, each, t`feature`)) : [];
  });
  return [...features].map(([name, type]) => ({
    name,
    values: types.get(type.text)!,
    unlike: unlike.includes(type),
  }));
}

/** They may be fragments, which `misshapen` tells. */
export function descriptionsOf(
  all: Metagrammar,
  features: readonly Feature[],
  own: Class,
): Description[] {
  const solving = all.principles.some(({ name }) => PRINCIPLES.includes(name.text));
  const descriptions: Description[] = [];
  const add = (solution: Solution): void =>
    void descriptions.push(describe(solution, features, own));
  evaluate(all, own, (solution, store) =>
    solving ? solveTrees(solution, store, all, own.name, add) : add(solution),
  );
  return descriptions;
}

function atomsOf(cell: Cell): Atoms {
  const { value } = find(cell);
  return value?.kind === "atoms" ? value.atoms : ANY;
}

function describe(
  solution: Solution,
  features: readonly Feature[],
  { name: query }: Class,
): Description {
  const name = solution.classes.flatMap((each) => (each.chosen ? [each.name] : [])).join(" › ");
  const refuse = (reason: string): never => {
    throw new Misread("misplaced", query.span, t`in ${name}, ${reason}`);
  };
  const relations = solution.relations.map((each) => ({
    ...each,
    cells: each.cells.map(find) as [Cell, Cell],
  }));
  const isBelow = (cell: Cell): number =>
    Number(relations.some(({ relation, cells }) => relation.startsWith("->") && cells[1] === cell));
  const cells = [...new Set(solution.nodes.map(find))].sort((a, b) => isBelow(a) - isBelow(b));
  const nameOf = (cell: Cell): string => (cell.value as NodeValue).name;
  const numberOf = (feature: string): number => features.findIndex((each) => each.name === feature);

  const variables = new Map<Cell, { variable: number; values: readonly string[] }>();
  const values: number[] = [];
  const variableOf = (given: Cell, own: readonly string[]): number => {
    const cell = find(given);
    if (!variables.has(cell))
      variables.set(cell, { variable: values.push(maskOf(atomsOf(cell), own)) - 1, values: own });
    if (variables.get(cell)!.values !== own)
      refuse(t`${cell.name} stands for features of two types`);
    return variables.get(cell)!.variable;
  };
  const termOf = (given: Cell, feature: Feature, outer: Cell[] = []): CaseTerm => {
    const cell = find(given);
    const { value } = cell;
    if (outer.includes(cell)) refuse(t`${cell.name} is computed from itself`);
    if (value && "parts" in value)
      return {
        operator: value.kind,
        parts: value.parts.map((part) => termOf(part, feature, [...outer, cell])),
      };
    const atoms = atomsOf(cell);
    if (atoms.except) return { variable: variableOf(cell, feature.values) };
    const masks = feature.values.flatMap((each, bit) => (atoms.names.has(each) ? [1 << bit] : []));
    return masks.length > 0
      ? { value: masks }
      : refuse(t`${showAtoms(atoms)} is no value of ${feature.name}`);
  };

  const nodes = cells.map((cell) => {
    const own = cell.value as NodeValue;
    const parents = new Set(
      relations
        .filter(({ relation, cells: [, child] }) => relation === "->" && child === cell)
        .map(({ cells: [parent] }) => parent),
    );
    if (parents.size > 1)
      refuse(t`${own.name} has two parents, ${[...parents].map(nameOf).join(t` and `)}`);
    const slots = [...own.features].map(([each, { polarity, cell: value }]) => {
      const feature = numberOf(each);
      return features[feature]!.unlike
        ? {
            feature,
            polarity,
            variable: values.push(1) - 1,
            term: termOf(value, features[feature]!),
          }
        : { feature, polarity, variable: variableOf(value, features[feature]!.values) };
    });
    const marks = [...own.marks].reduce((all, mark) => all | (MARKS.get(mark) ?? 0), 0);
    return {
      name: own.name,
      parent: cells.indexOf([...parents][0]!),
      marks,
      slots: slots.sort((a, b) => a.feature - b.feature),
    };
  });
  const leasts = solution.leasts.map((three) => {
    const type =
      three.flatMap((cell) => variables.get(find(cell)) ?? [])[0] ??
      refuse(t`least() is the value of no feature`);
    return three.map((cell) => variableOf(cell, type.values)) as [number, number, number];
  });
  const among = (pattern: RegExp): typeof relations =>
    relations.filter(({ relation }) => pattern.test(relation));
  if (among(/^>>\*/).length > 0)
    refuse(t`>>* needs the tree solver: add \`use trees\`, or write >>+`);
  return {
    name,
    classes: new Set(solution.classes.map((each) => each.name)),
    span: query.span,
    nodes,
    dominances: among(/^->./).map(({ relation, cells: [above, below], path }) => ({
      above: cells.indexOf(above),
      below: cells.indexOf(below),
      strict: relation === "->+",
      path: path.map(([each, cell]) => [
        numberOf(each),
        maskOf(atomsOf(cell), features[numberOf(each)]!.values),
      ]),
    })),
    precedences: among(/^>>/).map(({ relation, cells: [left, right] }) => ({
      left: cells.indexOf(left),
      right: cells.indexOf(right),
      immediate: relation === ">>",
    })),
    values,
    leasts,
    face: solution.face.map(([each, cell]) => ({
      name: each,
      atoms: atomsOf(cell),
      ...variables.get(find(cell)),
    })),
    semantics: solution.semantics.map(({ form, cells: args }) => ({
      form,
      terms: args.map((cell) => ({
        text:
          atomsOf(cell).except || atomsOf(cell).names.has(OPEN)
            ? `?${find(cell).name}`
            : showAtoms(atomsOf(cell)),
        id: solution.semantics.flatMap((each) => each.cells.map(find)).indexOf(find(cell)),
        ...variables.get(find(cell)),
        isLemma: solution.face.some(([each, own]) => each === "lemma" && find(own) === find(cell)),
      })),
    })),
    cost: 0,
  };
}

/** Why a description is not tree-shaped, if it is not. */
export function misshapen({ nodes, dominances, precedences }: Description): string | undefined {
  const uppers = nodes.map(({ parent }, node) => [
    ...(parent < 0 ? [] : [parent]),
    ...dominances.filter(({ below }) => below === node).map(({ above }) => above),
  ]);
  const names = (test: (node: number) => boolean): string[] =>
    nodes.flatMap(({ name }, node) => (test(node) ? [name] : []));
  const roots = names((node) => uppers[node]!.length === 0);
  if (roots.length !== 1)
    return roots.length === 0
      ? t`there is no root`
      : t`there are several roots: ${roots.join(", ")}`;
  const reached = new Set([0]);
  for (const upper of reached)
    uppers.forEach((own, node) => own.length === 1 && own[0] === upper && reached.add(node));
  const [stray] = names((node) => !reached.has(node));
  if (stray) return t`${stray} hangs from two nodes, or from itself`;
  const apart = precedences.find(
    ({ left, right }) =>
      left === right || nodes[left]!.parent < 0 || nodes[left]!.parent !== nodes[right]!.parent,
  );
  if (apart)
    return t`${nodes[apart.left]!.name} and ${nodes[apart.right]!.name} are ordered, but are not sisters`;
  const anchors = names((node) => (nodes[node]!.marks & ANCHOR) !== 0);
  if (anchors.length > 1) return t`there are several anchors: ${anchors.join(", ")}`;
  return uppers.some(([upper]) => upper !== undefined && nodes[upper]!.marks & ANCHOR)
    ? t`the anchor ${anchors[0]} is not a leaf`
    : undefined;
}

// Runs a class as a logic program. Each solution fills the three dimensions.
import { figure } from "../../compounds/limits.ts";
import { known, Misread, type Token } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";
import { type Atoms, only } from "./atoms.ts";
import type { Call, Goal, Pair, Relation, Term } from "./goals.ts";
import { type Cell, find, type NodeValue, Store } from "./store.ts";
import type { Class, Metagrammar } from "./syntax.ts";

export interface Solution {
  nodes: Cell[];
  relations: { relation: Relation; cells: [Cell, Cell]; path: [string, Cell][] }[];
  face: [string, Cell][];
  semantics: { form: string; cells: Cell[] }[];
  leasts: Cell[][];
  /** The classes called, and whether each was one of several alternatives. */
  classes: { name: string; chosen: boolean }[];
}

type Scope = Map<string, Cell>;
type Next = () => void;

const MOST_STEPS = 500_000;
/** Each goal of a solution takes some of the call stack. */
const LONGEST_SOLUTION = 900;

/** `found` must read its solution at once, since the next one overwrites it. */
export function evaluate(
  all: Metagrammar,
  query: Class,
  found: (solution: Solution, store: Store) => void,
): void {
  const store = new Store();
  const solution: Solution = {
    nodes: [],
    relations: [],
    face: [],
    semantics: [],
    leasts: [],
    classes: [],
  };
  const unlike = new Set(
    all.principles.flatMap(({ name, on }) =>
      name.text === "unlike" ? on.map(({ text }) => text) : [],
    ),
  );
  let [steps, depth] = [0, 0];

  const constant = (atoms: Atoms): Cell => ({ name: "", value: { kind: "atoms", atoms } });
  const namesOf = ({ type, text }: Token): string[] =>
    (type === "Name" && all.types.get(text)) || [text];
  const cellOf = (term: Term, scope: Scope): Cell => {
    if (term.kind === "atoms")
      return constant({ names: new Set(term.atoms.flatMap(namesOf)), except: term.except });
    if (term.kind !== "name") {
      const parts = term.parts.map((part) => cellOf(part, scope));
      if (term.kind !== "least") return { name: "", value: { kind: term.kind, parts } };
      const result = { name: "" };
      store.add(solution.leasts, [result, ...parts]);
      return result;
    }
    const cell = scope.get(term.name.text) ?? constant(only(namesOf(term.name)));
    if (!term.field) return cell;
    const { value } = find(cell);
    if (value?.kind !== "instance")
      throw new Misread(
        "misplaced",
        term.name.span,
        t`${term.name.text} is not yet an instance of a class`,
      );
    return known(value.exports, term.field, t`export`);
  };

  const valueOf = ({ name, value }: Pair, scope: Scope): Cell | undefined => {
    const cell = cellOf(value, scope);
    if (unlike.has(name.text)) return cell;
    if (value.kind === "&" || value.kind === "|")
      throw new Misread(
        "misplaced",
        name.span,
        t`write @{a, b} for either value; & and | need: use unlike with (${name.text})`,
      );
    const type = all.features.get(name.text);
    return !type || store.unify(cell, constant(only(all.types.get(type.text)!))) ? cell : undefined;
  };
  const addToNode = (cell: Cell, more: Partial<NodeValue> = {}): boolean => {
    store.add(solution.nodes, cell);
    return store.unify(cell, {
      name: "",
      value: {
        kind: "node",
        name: cell.name,
        marks: new Set(),
        features: new Map(),
        properties: new Map(),
        ...more,
      },
    });
  };

  const holds = (goal: Goal, scope: Scope): boolean => {
    const cells = "terms" in goal ? goal.terms.map((term) => cellOf(term, scope)) : [];
    switch (goal.kind) {
      case "unify":
        return store.unify(cells[0]!, cells[1]!);
      case "semantics":
        store.add(solution.semantics, { form: goal.form, cells });
        return true;
      case "relation":
        store.add(solution.relations, {
          relation: goal.relation,
          cells: cells as [Cell, Cell],
          path: goal.path.map(({ name, value }) => [name.text, cellOf(value, scope)]),
        });
        return cells.every((cell) => addToNode(cell));
      case "face":
        return goal.features.every(({ name, value }) => {
          const [cell, old] = [
            cellOf(value, scope),
            solution.face.find(([each]) => each === name.text),
          ];
          if (!old) store.add(solution.face, [name.text, cell]);
          return !old || store.unify(old[1], cell);
        });
      case "node": {
        const node = cellOf(goal.node, scope);
        const addFeature = (pair: Pair): boolean => {
          const cell = valueOf(pair, scope);
          return (
            cell !== undefined &&
            addToNode(node, {
              features: new Map([[pair.name.text, { polarity: pair.polarity, cell }]]),
            })
          );
        };
        const addProperty = ({ name, value }: Pair): boolean => {
          const cell = cellOf(value, scope);
          const known = find(cell).value;
          return addToNode(
            node,
            name.text === "mark" && known?.kind === "atoms"
              ? { marks: known.atoms.names }
              : { properties: new Map([[name.text, cell]]) },
          );
        };
        return (
          addToNode(node) && goal.features.every(addFeature) && goal.properties.every(addProperty)
        );
      }
      default:
        return true;
    }
  };

  const call = (
    own: Class,
    args: Cell[],
    chosen: boolean,
    next: (exports: Scope) => void,
  ): void => {
    const scope: Scope = new Map();
    const exports: Scope = new Map();
    const local = new Map<string, Cell>(own.declared.map(({ text }) => [text, { name: text }]));
    own.parameters.forEach(({ text }, i) => local.set(text, args[i] ?? { name: text }));
    const importFrom = (index: number): void => {
      for (const [name, cell] of local) scope.set(name, cell);
      const imported = own.imports[index];
      if (imported)
        return invoke(imported, scope, false, (given) => {
          for (const [name, cell] of given)
            for (const table of [scope, exports]) table.set(name, cell);
          importFrom(index + 1);
        });
      for (const { text } of own.exports) exports.set(text, scope.get(text)!);
      solve(own.body, scope, false, () => next(exports));
    };
    store.attempt(() => {
      store.add(solution.classes, { name: own.name.text, chosen });
      importFrom(0);
    });
  };
  const invoke = (
    { name, args }: Call,
    scope: Scope,
    chosen: boolean,
    next: (exports: Scope) => void,
  ): void =>
    call(
      all.classes.get(name.text)!,
      args.map((term) => cellOf(term, scope)),
      chosen,
      next,
    );

  const solve = (goal: Goal, scope: Scope, chosen: boolean, next: Next): void => {
    if (++steps > MOST_STEPS || ++depth > LONGEST_SOLUTION)
      throw new Misread(
        "limit",
        query.name.span,
        t`${query.name.text} is too large: the limits are ${figure(MOST_STEPS)} steps, and ${LONGEST_SOLUTION} goals for a description`,
      );
    store.attempt(() => {
      if (goal.kind === "any") for (const each of goal.goals) solve(each, scope, true, next);
      else if (goal.kind === "all") {
        const from = (first: number): void => {
          let at = first;
          for (
            let each;
            (each = goal.goals[at]) && !("goals" in each) && each.kind !== "call";
            at++
          )
            if (!holds(each, scope)) return;
          if (at < goal.goals.length)
            solve(goal.goals[at]!, scope, chosen && at === 0, () => from(at + 1));
          else next();
        };
        from(0);
      } else if (goal.kind === "call")
        invoke(goal, scope, chosen, (exports) => {
          if (
            !goal.result ||
            store.unify(cellOf(goal.result, scope), {
              name: "",
              value: { kind: "instance", exports },
            })
          )
            next();
        });
      else if (holds(goal, scope)) next();
    });
    depth--;
  };

  call(query, [], true, () => found(solution, store));
}

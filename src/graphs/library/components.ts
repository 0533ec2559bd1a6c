/** The strongly connected components of what can be reached from some nodes, each after all that it leads to (Tarjan). */
export function components<N>(roots: Iterable<N>, successors: (node: N) => readonly N[]): N[][] {
  const low = new Map<N, number>();
  const open: N[] = [];
  const found: N[][] = [];
  const path: { node: N; number: number; rest: N[] }[] = [];
  const enter = (node: N): void => {
    path.push({ node, number: open.length, rest: successors(node).toReversed() });
    low.set(node, open.push(node) - 1);
  };
  for (const root of roots) {
    if (!low.has(root)) enter(root);
    while (path.length > 0) {
      const { node, number, rest } = path.at(-1)!;
      const next = rest.at(-1);
      if (next !== undefined && !low.has(next)) enter(next);
      else if (next !== undefined) low.set(node, Math.min(low.get(node)!, low.get(rest.pop()!)!));
      else {
        path.pop();
        if (low.get(node)! < number) continue;
        found.push(open.splice(number));
        for (const member of found.at(-1)!) low.set(member, Infinity);
      }
    }
  }
  return found;
}

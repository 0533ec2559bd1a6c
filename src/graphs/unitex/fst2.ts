// A compiled graph, with its subgraphs. Each transition becomes a box.
import { Misread } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";
import { type Box, FINAL } from "../grf.ts";

/** The first is the main graph. `nameOf` gives the name by which to call the one with an index. */
export function readFst2(
  file: string,
  text: string,
  nameOf: (index: number, name: string) => string,
): { name: string; boxes: Box[] }[] {
  const lines = [...text.matchAll(/[^\r\n]+/g)].map(({ 0: line, index: from }) => ({
    line,
    span: { file, from, to: from + line.length },
  }));
  let at = 0;
  const refuse = (message: string): never => {
    throw new Misread("syntax", lines[at - 1]?.span ?? { file, from: 0, to: 0 }, message);
  };
  const next = (): string => lines[at++]?.line ?? refuse(t`this compiled graph is cut short`);
  const count = Number(next());
  if (!(count > 0)) refuse(t`this is not a compiled graph, or it was compiled for debugging`);

  const graphs = Array.from({ length: Math.min(count, lines.length) }, (_, index) => {
    const name =
      /^-\d+ (.*)/.exec(next())?.[1] ?? refuse(t`expected the number and the name of a graph`);
    const { span } = lines[at - 1]!;
    const states = [];
    for (let line; !(line = next()).startsWith("f");) {
      if (!/^[t:](?: -?\d+ \d+)* *$/.test(line)) refuse(t`expected a state`);
      const arcs = Array.from(line.matchAll(/(-?\d+) (\d+)/g), ([, tag, to]) => ({
        tag: Number(tag),
        to: Number(to),
      }));
      states.push({ isFinal: line[0] === "t", arcs });
    }
    return { name: nameOf(index, name.trim()), span, states };
  });
  const tags = lines.slice(at).filter(({ line }) => /^[%@]/.test(line));

  return graphs.map(({ name, span, states }) => {
    const arcs = states.flatMap((state) => state.arcs);
    const numbers = new Map(arcs.map((arc, i) => [arc, FINAL + 1 + i]));
    const after = (state: number): number[] => [
      ...(states[state]?.arcs ?? []).map((arc) => numbers.get(arc)!),
      ...(states[state]?.isFinal ? [FINAL] : []),
    ];
    const boxes = arcs.map(({ tag, to }): Box => {
      const own =
        tag < 0
          ? graphs[-tag - 1] && { text: `:${graphs[-tag - 1]!.name}`, span }
          : tags[tag] && { text: boxText(tags[tag].line), span: tags[tag].span };
      if (!own)
        throw new Misread("syntax", span, t`this graph uses label ${tag}, which the file lacks`);
      return { ...own, x: 0, y: 0, next: after(to) };
    });
    return {
      name,
      boxes: [
        { text: "<E>", x: 0, y: 0, next: after(0), span },
        { text: "", x: 0, y: 0, next: [], span },
        ...boxes,
      ],
    };
  });
}

/** A label is `%`, or `@` if case counts, then one token or sign of a box, then any output after `/`, with nothing escaped. */
function boxText(tag: string): string {
  const [, written = "", given = ""] = /^.(.(?:\\.|[^/])*)(\/.*)?$/s.exec(tag) ?? [];
  // The compiler numbers the contexts.
  const input = written.replace(/^(\$!?\[)\d+$/, "$1");
  const output = given.replaceAll("\\", "\\\\");
  if (/^(?:<.+>|\{.+\}$|\$.+|#$)/.test(input) && !(tag[0] === "@" && input === "#"))
    return input + output;
  const token = input.replace(/\\(.)/g, "$1").replace(/[^\p{L}\p{M}\p{N} ]/gu, "\\$&");
  return (tag[0] === "@" || input === " " ? `"${token}"` : token) + output;
}

// What a parse means: the predicates of its descriptions, whose variables its merges have identified.
import { bitsOf } from "../features/values.ts";
import type { Literal } from "./description.ts";
import { OPEN } from "./xmg/syntax.ts";
import type { Model } from "./model.ts";

export function showLiteral(
  { form, terms }: Literal,
  shown = terms.map(({ text }) => text),
): string {
  let next = 0;
  return form.replaceAll("%", () => shown[next++]!);
}

/** Variables are numbered as they come. A label that nothing else names is left out. */
export function meaningOf({ graph, selection }: Model): string[] {
  const uses = new Map<string, number>();
  let base = 0;
  const literals = selection.flatMap(
    ({ description: { semantics }, values: own, lemma }, owner) => {
      const first = base;
      base += own.length;
      return semantics.map((literal) => {
        const keys = literal.terms.map(({ text, id, variable, values, isLemma }) => {
          if (isLemma && lemma !== undefined) return { text: lemma };
          if (values && values[0] !== OPEN)
            return {
              text: bitsOf(graph.maskOf(first + variable!))
                .map((bit) => values[Math.log2(bit)])
                .join("|"),
            };
          if (!text.startsWith("?")) return { text };
          const key = values ? `${graph.cellOf(first + variable!)}` : `${owner} ${id}`;
          uses.set(key, (uses.get(key) ?? 0) + 1);
          return { key };
        });
        return { literal, keys };
      });
    },
  );
  const names = new Map<string, string>();
  const nameOf = (key: string): string =>
    names.get(key) ?? names.set(key, `x${names.size + 1}`).get(key)!;
  return literals.map(({ literal, keys }) => {
    const isIdle = literal.form.includes("%:") && uses.get(keys[0]!.key ?? "") === 1;
    const shown = keys.slice(Number(isIdle)).map(({ text, key }) => text ?? nameOf(key));
    return showLiteral(
      { ...literal, form: isIdle ? literal.form.replace("%:", "") : literal.form },
      shown,
    );
  });
}

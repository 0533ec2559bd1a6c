import { readFileSync } from "node:fs";
import { grammarOf } from "../compounds/grammar.fixture.ts";
import { language } from "../lexicon/french.fixture.ts";
import { tokensOf } from "../statements/read.ts";
import { analyse } from "./analysis/analyse.ts";
import { compileTransfer } from "./compile.ts";
import { readConstants } from "./features.ts";
import { attach, nodeWith, topOf, valueOf } from "./tree.ts";

const terms = grammarOf("");

export const cursorOn = (text) => tokensOf({ path: "a.transfer", text });
export const example = (name) => readFileSync(`grammars/transfer/${name}`, "utf8");

export function compileText(text, glossary = "") {
  return compileTransfer(
    [
      { path: "a.transfer", text },
      { path: "a.glossary", text: glossary },
    ],
    terms,
    language,
  );
}

export function translatorOf(text, glossary) {
  const { grammar, diagnostics } = compileText(text, glossary);
  if (!grammar) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return grammar[0];
}

/** Each letter is a word. */
export const parsesOf = (translator, letters) =>
  analyse(translator, [...letters].join(" ")).parses.map(({ top }) => top);

/** From `A:label(B +20 [pos=Nc], C)`. */
export function treeOf(text) {
  const read = (cursor) => {
    const lemma = [cursor.next("a word", "Name", "String").text];
    const label = cursor.take(":") && [cursor.name("a label").text];
    const weight = (cursor.sees("+") || cursor.sees("-")) && [String(cursor.number("a weight"))];
    const node = nodeWith({ lemma, label, ...(weight && { weight }), ...readConstants(cursor) });
    if (cursor.sees("("))
      for (const child of cursor.within("(", (inner) => inner.list(() => read(inner))))
        attach(child, node);
    return node;
  };
  const cursor = cursorOn(text);
  return topOf(...cursor.list(() => read(cursor)));
}

export const nameOf = (node) => valueOf(node, "lemma");
export const shown = ({ children }) =>
  children
    .map((node) => nameOf(node) + (node.children.length > 0 ? `(${shown(node)})` : ""))
    .join(",");

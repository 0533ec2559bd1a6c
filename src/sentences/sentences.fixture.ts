import { readdirSync, readFileSync } from "node:fs";
import { grammarOf } from "../compounds/grammar.fixture.ts";
import { french } from "../lexicon/french.fixture.ts";
import { compileSentences } from "./compile.ts";
import { finished, SentenceParser } from "./parse.ts";

export const noTerms = grammarOf("");

export const DECLARATIONS = `
type MARK = {anchor, empty, full, closed, leftmost, rightmost, foot}
type CAT = {s, np, n, v, det, pp, cp, coord}
type FUNCT = {subj, obj, comp}
type NB = {sg, pl}
type PERS = [1..3]
property mark : MARK
feature cat : CAT
feature funct : FUNCT
feature nb : NB
feature pers : PERS
class Word[Parent, W, Form] { <dyn>{ [form = Form] }; <syn>{ node W (mark = anchor); Parent -> W } }
`;

export const compileXmg = (text) =>
  compileSentences([{ path: "a.xmg", text: DECLARATIONS + text }], french.schema);

function checked({ grammar, diagnostics }) {
  if (!grammar) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return grammar;
}

export const xmg = (text) => checked(compileXmg(text));

export function project(name) {
  const paths = readdirSync(`grammars/${name}`).filter((path) => path.endsWith(".xmg"));
  return checked(
    compileSentences(
      paths.map((path) => ({ path, text: readFileSync(`grammars/${name}/${path}`, "utf8") })),
      french.schema,
    ),
  );
}

export function parse(grammar, text, options, terms = noTerms) {
  return finished(new SentenceParser(grammar, terms).parseAsOne(text, options));
}

/** A tree as the names of the nodes that merged: `{a,b}({c} {d})`. */
export function folded({ graph, tree }) {
  const show = ({ members, children }) =>
    `{${members
      .map((member) => graph.layout.nodes[member].name.replace(/^N/, ""))
      .filter(Boolean)
      .sort()
      .join()}}` + (children.length > 0 ? `(${children.map(show).join(" ")})` : "");
  return show(tree);
}

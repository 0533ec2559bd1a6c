// The grammars of Lallich-Boidin (1986), whose conditions and transfers are numbered, and tagged words.
import { describe } from "../compounds/diagnostic.ts";
import { grammarOf } from "../compounds/grammar.fixture.ts";
import { french } from "../lexicon/french.fixture.ts";
import { compilePhrases, packFiles } from "./compile.ts";
import { Tagger } from "./front/tagger.ts";

const NUMBERED = `
@variable NA NOM NAN ADJ; @variable GR MAS FEM ~GRN; @variable NB SNG PLU ~NBN; @variable DQ DVB DAJ AGE;
@variable NU DEF NUM NNU; @variable VW AVJ QUA; @start N'';
@genitive de; @agent par; @whole de;
@condition c1: 1 NOM; @condition c2: 1 NAN; @condition c3: 1 ADJ; @condition c4: 1 DQ; @condition c5: agree;
@condition c6: 1 DEF, 2 NUM; @condition c8: 1 QUA; @condition c9: 1 NUM NNU, agree;
@condition c10: 1 "de", 2 "le" "la" "les"; @condition c11: 1 DEF, agree; @condition c12: 2 "de";
@transfer t1: 1 -NA; @transfer t2: 1 -DQ; @transfer t3: 2, agree; @transfer t4: 1, agree; @transfer t6: 1;
@transfer t7: 2; @transfer t8: 1; @transfer t9: 1, agree; @transfer t10: 2, agree, 1 NU;`;

function checked({ grammar, diagnostics }) {
  if (!grammar) throw new Error(diagnostics.map(describe).join("\n"));
  return grammar;
}

export function numbered(rules, more = "") {
  const lines = rules.split(";").map((line) => {
    const [, rule, condition, transfer] = /^\s*(.*) (\d+) (\d+)$/.exec(line);
    const mark = /^(?:N' -> N|A'' -> A') SP/.test(rule) ? "@governed " : "";
    return `${mark}${rule}${condition === "0" ? "" : ` if c${condition}`}${"05".includes(transfer) ? "" : ` give t${transfer}`};`;
  });
  return checked(
    compilePhrases([{ path: "a.phrases", text: NUMBERED + lines.join("\n") + more }], french),
  );
}

export const ANNEX_1 = `N -> F 1 1; A -> F 3 1; N -> N SP 0 8; N -> N A 5 4; SP -> P N'' 0 5; N' -> N SP 4 2;
  N' -> N 0 6; N'' -> N' 0 6; N'' -> D N' 5 3; N' -> N SP SP 4 2`;
const COMMON = `N -> F 1 1; N -> F 2 1; A -> F 3 1; A -> F 2 1; N -> N SP 0 8; N -> A' N 5 3; N -> N A'' 5 4;
  A'' -> A' SP 4 2; A'' -> A' 0 2; SP -> P N'' 0 5; A' -> A 0 6; A' -> W A 0 7; N' -> N SP 4 2; N' -> N 0 6;
  N'' -> N' 0 6; D' -> D 0 2; N' -> N SP SP 4 2; A'' -> A' SP SP 4 2; N'' -> N'' N'' 5 3`;
export const CHAPTER_5 = `${COMMON}; N'' -> D' N' 5 10`;
export const ANNEX_3 = `${COMMON}; N'' -> D' N' 5 3; D' -> D D 6 9; N' -> N SP SP SP 4 2; A'' -> A' SP SP SP 4 2;
  D' -> P D 10 7; K -> W 8 0; K -> D N 9 0; K -> D A' 11 0; N'' -> K P N'' 12 0`;

const FUNCTION_WORDS = {
  ...{
    le: "Dms",
    la: "Dfs",
    "l'": "Ds",
    les: "Dp",
    des: "Dp",
    ces: "Dp",
    chaque: "Dms",
    un: "Ims",
    une: "Ifs",
  },
  ...Object.fromEntries("de à pour sur dans par".split(" ").map((word) => [word, "P"])),
};
const CODES = {
  N: "NOM",
  A: "ADJ",
  E: "NAN",
  D: "DEF",
  I: "NNU",
  v: "DVB",
  m: "MAS",
  f: "FEM",
  s: "SNG",
  p: "PLU",
};

/** Words written `étude/Nvfs` or `posés=posé/Avmp`: Noun, Adjective or Either, then verbal, gender and number. */
export function tagged(text) {
  return text.split(" ").map((item, at) => {
    const [word, code = FUNCTION_WORDS[word]] = item.split("/");
    const [form, lemma = form] = word.split("=");
    const category = { P: "P", W: "W", D: "D", I: "D" }[code[0]] ?? "F";
    const unmarked = "FD".includes(category)
      ? [!/[mf]/.test(code) && "GRN", !/[sp]/.test(code) && "NBN"]
      : [];
    const values = [...[...code].map((letter) => CODES[letter]), ...unmarked].filter(Boolean);
    return { form, lemma, category, values, start: at, end: at + 1 };
  });
}

/** A tree without its chains of single children. */
export function bracketed({ node, children }) {
  if (children.length === 0) return node.value.word.form;
  return children.length === 1 ? bracketed(children[0]) : `[${children.map(bracketed).join(" ")}]`;
}

export const terms = grammarOf("maraîcher{A, 6, v, n} ->;");
export const packWith = (text) => {
  const own = [{ path: "own.phrases", text }];
  return compilePhrases([...packFiles(french, own), ...own], french);
};
export const pack = checked(packWith(""));
/** With the tags that the thesis gives these two words. */
export const tagger = new Tagger(
  checked(packWith("@word intervenant agissant: gerund 999;")),
  terms.vocabulary,
);

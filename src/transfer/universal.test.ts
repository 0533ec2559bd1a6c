import { expect, test } from "vitest";
import { readConllu, writeConllu } from "../formats/conllu.ts";
import { attach, nodeWith, topOf } from "./tree.ts";
import { conlluWords } from "./universal.ts";

/** Each word is its form, its category and the number of its governor. */
function treeOf(...words) {
  const nodes = words.map(([form, pos], i) =>
    nodeWith({ written: [form], lemma: [form], pos: [pos], label: ["r"] }, i),
  );
  const top = topOf();
  words.forEach(([, , head], i) => attach(nodes[i], nodes[head - 1] ?? top));
  return top;
}

test("a sentence has its id, its contractions, its spaces and universal relations", () => {
  const tree = treeOf(
    ["l'", "Dd", 2],
    ["eau", "Nc", 3],
    ["et", "C", 0],
    ["vin", "Nc", 3],
    ["de", "P", 4],
    ["les", "Dd", 7],
    ["caves", "Nc", 5],
    [".", "Pct", 3],
  );
  const written = writeConllu(conlluWords(tree), "L’eau et  vin des caves.", "a b/c:1");
  const rows = written
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));
  expect(rows.slice(0, 2).flat()).toEqual([
    "# sent_id = a_b_c:1",
    "# text = L’eau et vin des caves.",
  ]);
  expect(rows.slice(2).map((row) => [0, 1, 6, 7, 9].map((i) => row[i]).join(" "))).toEqual([
    "1 L’ 2 det Rule=r|SpaceAfter=No",
    "2 eau 0 root _",
    "3 et 4 cc _",
    "4 vin 2 conj Rule=r",
    "5-6 des _ _ _",
    "5 de 7 case _",
    "6 les 7 det Rule=r",
    "7 caves 4 nmod Rule=r|SpaceAfter=No",
    "8 . 2 punct Rule=r",
  ]);
  expect(readConllu(written)[0]).toHaveLength(8);
});

test("a grammar names the relations that categories do not tell", () => {
  const tree = treeOf(["eau", "Nc", 2], ["coule", "V", 0]);
  expect(conlluWords(tree)[0].relation).toBe("dep");
  expect(conlluWords(tree, new Map([["r", "nsubj"]]))[0].relation).toBe("nsubj");
});

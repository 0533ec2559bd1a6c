// A corpus that does not fit in the heap beside the grammar, with something new to remember in each piece.
import { rmSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { grf } from "../../src/graphs/grf.fixture.ts";
import { folderWith, grappe } from "./grappe.fixture.ts";

const HEAP_MEGABYTES = 48;
const PIECES = 400;
// The curly apostrophe makes each character take two bytes.
const FILLER = `Il pleut aujourd’hui.${" ".repeat(2000)}\n`.repeat(24);

const inCapitals = (text, bits) =>
  [...text].map((char, i) => ((bits >> i) & 1 ? char.toUpperCase() : char)).join("");
const newWord = (n) => `hydro${n}ologique`.replace(/\d/g, (digit) => "bcdfglmnpr"[digit]);
const eachPiece = (make) => Array.from({ length: PIECES }, (_, n) => make(n)).join("\n");
const piece = (n) =>
  `Le ${inCapitals("fonctionnaire-chef", n)} lit {un très long mot ${n},.Tag+UnTrèsLongCode${n}}. ` +
  `Un ${inCapitals("remboursement", n)} paie la pompe ${newWord(n)} à chaleur. ${FILLER}`;

const list = "pompe à chaleur\nremboursement\n";
const cwd = folderWith({
  "corpus.txt": eachPiece(piece),
  "list.terms": list,
  "words.terms": eachPiece(newWord),
  "chef.dic": "fonctionnaire-chef,.Chef\n",
  "Compound.grf": grf("<Chef>"),
  "Tag.grf": grf("<Tag>"),
  "call/list.terms": list,
  "call/Call.grf": grf(":<remboursement> > paie"),
  "cascade/Stage.grf": grf("<E>/{ > paie > <E>/,.Paid}"),
  "cascade/stages.csc": '"Stage.fst2" Merge Enabled 1\n',
});
afterAll(() => rmSync(cwd, { recursive: true }));

test.each([
  ["analyse --terms list.terms", "<pompe à chaleur>"],
  ["analyse -g Compound.grf --dictionary chef.dic", "<Compound>"],
  ["analyse -g Tag.grf", "<Tag>"],
  ["analyse -g call", "<Call>"],
  ["analyse -g cascade", "Paid"],
  ["export --terms list.terms", "ologique"],
  ["export --terms words.terms", "ologique,1,"],
])("%s keeps no piece that it has done with", (command, mark) => {
  const { status, lines } = grappe([...command.split(" "), "corpus.txt"], {
    cwd,
    env: { ...process.env, NODE_OPTIONS: `--max-old-space-size=${HEAP_MEGABYTES}` },
  });
  expect(status).toBe(0);
  expect(lines.filter((line) => line.includes(mark))).toHaveLength(PIECES);
});

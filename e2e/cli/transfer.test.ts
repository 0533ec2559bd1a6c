import { resolve } from "node:path";
import { expect, test } from "vitest";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const cwd = folderWith({
  "a.txt": "pompes électriques à chaleur\r\n\r\nvanne d'arrêt\r\nondes amorties",
  "loop.transfer": "n: N -> Nc;\n@stage s { rule again goto again; };",
  "one.txt": "pompe\n",
});
const transfer = (format) =>
  grappe(["transfer", "-g", resolve("grammars/transfer"), "--format", format, "a.txt"], { cwd });

test("each line gets its ranked targets, or the words that are missing", () => {
  expect(records(transfer("jsonl"))).toMatchObject([
    {
      line: 1,
      text: "pompes électriques à chaleur",
      targets: ["electric heat pumps", "electrical heat pumps"],
      missing: [],
    },
    { line: 2, text: "", targets: [] },
    { line: 3, targets: [], missing: ["arrêt"] },
    { line: 4, targets: ["damped waves"], key: "amortir(ACT2 onde)" },
  ]);
  expect(transfer("text").stderr).toBe("a.txt:3:1: warning: the glossary lacks “arrêt”\n");
});

test("structures are printed in brackets and in CoNLL-U", () => {
  expect(transfer("brackets").lines[0]).toBe("(pompes (électriques) ((à) chaleur))");
  expect(transfer("conllu").lines[0]).toBe("# sent_id = a.txt:1");
  expect(transfer("conllu").lines[2]).toBe(
    "1\tpompes\tpompe\tNOUN\t_\tGender=Fem|Number=Plur\t0\troot\t_\t_",
  );
});

test("a rule that never ends is an error at its place", () => {
  expect(grappe(["transfer", "-g", "loop.transfer", "one.txt"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^loop.transfer:2:17: error: on line 1 of one.txt, .* again still applies/,
    ),
  });
});

// Each folder of e2e/cases holds a grammar and, in expected.json, the exact strings that one of its
// rules matches in some texts and the exact forms that some of its rules generate.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

describe.each(readdirSync("e2e/cases"))("%s", (name) => {
  const grammar = resolve("e2e/cases", name, "grammar.rules");
  const {
    term,
    matches,
    generates = {},
  } = JSON.parse(readFileSync(`e2e/cases/${name}/expected.json`, "utf8"));

  test.each(["fast", "reference"])("matches with the %s engine", (engine) => {
    const texts = Object.keys(matches);
    const cwd = folderWith({ ...texts });
    const run = grappe(
      ["analyse", "-g", grammar, "--format", "jsonl", "--engine", engine, ...Object.keys(texts)],
      { cwd },
    );
    const hits = records(run).filter((hit) => hit.term === term);
    const seen = texts.map((text, i) => [
      text,
      hits.filter((hit) => hit.document === String(i)).map((hit) => hit.text),
    ]);
    expect([run.status, run.stderr]).toEqual([0, ""]);
    expect(Object.fromEntries(seen)).toEqual(matches);
  });

  for (const [rule, forms] of Object.entries(generates)) {
    test(`generates ${rule}`, () => {
      expect(grappe(["generate", "-g", grammar, rule]).lines.sort()).toEqual(forms.toSorted());
    });
  }
});

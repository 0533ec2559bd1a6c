import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { grappe, records } from "./grappe.fixture.ts";

const projects = readdirSync("grammars").filter((name) =>
  existsSync(`grammars/${name}/grappe.json`),
);

test.each(projects)("%s has no warning, and passes its own examples", (name) => {
  const { status, stdout, stderr } = grappe(["test", `grammars/${name}`]);
  expect({ status, stdout, stderr }).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^[1-9]\d* passed, 0 failed\n$/),
    stderr: "",
  });
});

test("the starter project finds over 100 terms, and variants, in its corpus", () => {
  const project = "grammars/workplace-hazards";
  const hits = records(
    grappe([
      "analyse",
      "-g",
      project,
      "--format",
      "jsonl",
      `${project}/corpus/fiches-risques-professionnels.txt`,
    ]),
  );
  expect(new Set(hits.map(({ term }) => term)).size).toBeGreaterThan(100);
  expect(hits).toContainEqual(
    expect.objectContaining({
      text: "fibres fines d’amiante",
      term: "fibre d'amiante",
      via: ["NounPrep 1"],
    }),
  );
});

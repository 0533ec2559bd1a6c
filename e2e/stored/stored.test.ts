import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import { deleteDB } from "idb";
import { describe, expect, test } from "vitest";
import { readCompiledGrammar } from "../../src/formats/compiled-grammar.ts";
import { readArchive } from "../../src/project/archive-reader.ts";
import { PROJECT_FORMAT } from "../../src/project/project.ts";
import { listProjects, loadProject } from "../../src/ui/storage/database.ts";
import { folderWith, grappe, records } from "../cli/grappe.fixture.ts";
import { brief, restoreDatabase, STORED } from "./stored.fixture.ts";

describe.each(STORED)("folder $version", ({ path, expected, project, matchesOf, browser }) => {
  const grammars = Object.keys(expected.grammars);

  test.each(grammars)("%s gives its matches", (grammar) => {
    const names = project.documents.map(({ name }) => name);
    const run = grappe(["analyse", "-g", path(grammar), "--format", "jsonl", ...names], {
      cwd: path("project/corpus"),
    });
    expect(run.status, run.stderr).toBe(0);
    expect(records(run).map(brief)).toEqual(matchesOf(grammar));
  });

  test.each(grammars.filter((name) => name.endsWith(".grappe")))("%s holds its sources", (name) => {
    const own = project.files.filter((file) => expected.grammars[name].sources.includes(file.path));
    expect(own).toHaveLength(expected.grammars[name].sources.length);
    expect(readCompiledGrammar(readFileSync(path(name))).sources).toEqual(
      expect.arrayContaining(own),
    );
  });

  test.each(["kinds", "kinds.grappe"])("%s passes its own examples", (name) => {
    expect(grappe(["test", path(name)])).toMatchObject({
      status: 0,
      stdout: "50 passed, 0 failed\n",
      stderr: "",
    });
  });

  test("the archive holds the project", async () => {
    expect(await readArchive("project.zip", readFileSync(path("project.zip")))).toEqual(project);
  });

  test("the database holds the project", async () => {
    await deleteDB("grappe");
    await restoreDatabase(browser);
    const listed = await listProjects();
    expect(listed.map(({ name }) => name)).toEqual(expected.browser.projects);
    const saved = await loadProject(listed.find(({ name }) => name === project.name).id);
    expect(saved.project).toEqual(project);
    expect(saved.lost).toBeUndefined();
  });
});

test("every version that this release writes has a folder", async () => {
  const cwd = folderWith({ "a.rules": "<a> -> eau;" });
  grappe(["compile", "-g", "a.rules", "-o", "a.grappe"], { cwd });
  await deleteDB("grappe");
  await listProjects();
  const compiledVersion = (file) => readFileSync(file).readUInt32LE(8);
  expect(
    STORED.map(({ path, browser }) => ({
      project: JSON.parse(readFileSync(path("project/grappe.json"), "utf8")).format,
      compiled: compiledVersion(path("rules.grappe")),
      database: browser.version,
    })),
  ).toContainEqual({
    project: PROJECT_FORMAT,
    compiled: compiledVersion(`${cwd}/a.grappe`),
    database: (await indexedDB.databases())[0].version,
  });
});

describe.each(["project", "project.grappe"])("the reviewed termbase in %s", (grammar) => {
  const cwd = "e2e/stored/termbase-1";

  test("is exported with its decisions", () => {
    const run = grappe(["export", "-g", grammar, "--format", "tbx"], { cwd });
    expect(run.stdout).toBe(readFileSync(`${cwd}/exported.tbx`, "utf8"));
  });

  test("finds the accepted wordings, and not the rejected one", () => {
    const run = grappe(["analyse", "-g", grammar, "--format", "jsonl", "project/corpus"], { cwd });
    expect([...new Set(records(run).map(({ term }) => term))].sort()).toEqual([
      "contrat de travail",
      "contrat saisonnier de travail",
      "infarctus du myocarde",
      "réservoir tampon",
    ]);
  });
});

test("the archive of the reviewed termbase holds its files", async () => {
  const path = (name) => `e2e/stored/termbase-1/${name}`;
  const { files } = await readArchive("project.zip", readFileSync(path("project.zip")));
  expect(files).toEqual(
    ["glossaire.terms", "glossaire.termbase", "review.decisions"].map((name) => ({
      path: name,
      text: readFileSync(path(`project/${name}`), "utf8"),
    })),
  );
});

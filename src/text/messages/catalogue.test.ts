import { readdirSync, readFileSync } from "node:fs";
import { po } from "gettext-parser";
import ts from "typescript";
import { afterEach, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { POLICIES } from "../../compounds/match/policy.ts";
import { RELATIONS } from "../../compounds/model.ts";
import { STATUSES } from "../../compounds/terms/concept.ts";
import { GROUPINGS } from "../../project/views/facets.ts";
import { messageId, named, speak, t } from "./messages.ts";

const read = (path) => readFileSync(path, "utf8");
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name) && !/\.(?:test|fixture)\./.test(name))
    .map((name) => `${folder}/${name}`);

const french = new Map(
  Object.values(po.parse(read("src/text/messages/fr.po")).translations[""])
    .filter(({ msgid }) => msgid)
    .map(({ msgid, msgstr }) => [msgid, msgstr[0]]),
);

const SHOWN_ATTRIBUTES = /^(?:title|label|aria-label|placeholder|alt)$/;
const marked = new Set();
const unmarked = new Set();
for (const path of filesIn("src", /\.tsx?$/)) {
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node) && node.tag.text === "t") {
      const { head, templateSpans, text } = node.template;
      const parts = head ? [head, ...templateSpans.map(({ literal }) => literal)] : [{ text }];
      marked.add(messageId(parts.map((part) => part.text)));
    }
    const shown = ts.isJsxAttribute(node)
      ? SHOWN_ATTRIBUTES.test(node.name.text) && node.initializer.text
      : ts.isJsxText(node) && node.text.replace(/&\w+;/g, "").trim();
    if (/\p{L}{2}/u.test(shown || "")) unmarked.add(shown);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest));
}

const missing = (messages) => [...new Set(messages)].filter((message) => !french.get(message));

describe("the French catalogue", () => {
  afterEach(() => speak("en", []));

  it("has every marked message", () => {
    expect(marked.size).toBeGreaterThan(1000);
    expect(missing(marked)).toEqual([]);
  });

  it("leaves only names and notation unmarked in the page", () => {
    expect([...unmarked].sort()).toEqual(['"Dates.grf" Merge', "@expand", "Grappe"]);
  });

  it("has the words that programs read too, the packs' own, and those of the examples", () => {
    const features = filesIn("grammars", /language\.yaml$/).flatMap(
      (path) => parse(read(path)).features,
    );
    const titles = filesIn("grammars", /\.rules$/).flatMap((path) =>
      Array.from(read(path).matchAll(/^\w+ \(\d+ "([^"]+)"/gm), ([, title]) => title),
    );
    const examples = filesIn("grammars", /grappe\.json$/).map((path) => JSON.parse(read(path)));
    expect(
      missing([
        ...[RELATIONS, STATUSES, POLICIES, GROUPINGS, titles].flat(),
        ...features.flatMap(({ values }) => Object.values(values)),
        ...examples.flatMap(({ name, description }) => [name, description]),
      ]),
    ).toEqual([]);
  });

  it("has no message that nothing says", () => {
    const all = [...filesIn("src", /\.tsx?$/), ...filesIn("grammars", /\.(?:yaml|rules|json|xmg)$/)]
      .map(read)
      .join("\n");
    expect([...french.keys()].filter((id) => !marked.has(id) && !all.includes(id))).toEqual([]);
  });

  it("keeps the values of each message", () => {
    const places = (text) => (text.match(/\{\d\}/g) ?? []).sort().join();
    expect([...french].filter(([id, text]) => places(id) !== places(text))).toEqual([]);
  });

  it("puts values where the translation wants them, and never reads them as places", () => {
    expect(t`There is no ${"later"} ${"$& {0}"}.`).toBe("There is no later $& {0}.");
    speak("fr", [...french]);
    expect(t`There is no ${"plus loin"} ${"$& {0}"}.`).toBe("Il n’y a pas de $& {0} plus loin.");
    expect([named("narrower"), named("my own title")]).toEqual(["spécifique", "my own title"]);
  });
});

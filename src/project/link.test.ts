import { readFileSync } from "node:fs";
import { deflateSync, strToU8 } from "fflate";
import { expect, test } from "vitest";
import { LONGEST_LINK, readLink, writeLink } from "./link.ts";

const project = {
  name: "Pompes",
  description: "À relire",
  files: [{ path: "lib/a.rules", text: "<pompe> -> pompe à chaleur;\n" }],
  documents: [{ name: "note.txt", text: "Deux pompes à chaleur ☀️." }],
};
const linkOf = (value) =>
  `#project=1.${Buffer.from(deflateSync(strToU8(JSON.stringify(value)))).toString("base64url")}`;

test("a link gives its project back, and needs no escape in an address", () => {
  const link = writeLink(project);
  expect(new URL(link, "https://example.org/").hash).toBe(link);
  expect(readLink(link)).toEqual(project);
});

test("a stored link of version 1 opens", () => {
  expect(readLink(readFileSync("e2e/stored/link-1/link.txt", "utf8").trim())).toEqual(project);
});

const bomb = { ...project, documents: [{ name: "a.txt", text: "a".repeat(9_000_000) }] };

test("no link is written that would be refused", () => expect(writeLink(bomb)).toBeUndefined());

test.each([
  ["expands beyond", linkOf(bomb)],
  ["too long", `#project=1.${"a".repeat(LONGEST_LINK + 1)}`],
  ["newer Grappe", "#project=2.a"],
  ["cut short", writeLink(project).slice(0, -20)],
  ["damaged", linkOf(null)],
  ["damaged", linkOf({ ...project, files: [{ path: "../a.rules", text: "" }] })],
  ["damaged", linkOf({ ...project, documents: [{ name: "a.txt", text: 1 }] })],
])("a link that is %s is refused with advice", (cause, link) => {
  expect(() => readLink(link)).toThrow(new RegExp(`${cause}.*as a zip`));
});

import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readArchive } from "./archive-reader.ts";
import { writeArchive } from "./archive.ts";

const PROJECT = {
  name: "Eau/gaz",
  description: "Test",
  files: [{ path: "lib/été.rules", text: "<a> -> broken {" }],
  documents: [
    { name: "b.txt", text: "😀\r\nfin" },
    { name: "a.txt", text: "" },
    { name: "page.html", text: "<b>kept</b>" },
  ],
};
const zip = (files) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])),
  );

test("a project survives its archive", async () => {
  expect(await readArchive("p.zip", writeArchive(PROJECT))).toEqual(PROJECT);
});

test("a folder zipped again by hand opens too", async () => {
  const bytes = zip({
    "grappe.json": '{"format":1,"name":"A"}',
    "a.rules": "x",
    "__MACOSX/._a.rules": "\0",
    ".DS_Store": "\0",
  });
  expect(await readArchive("p.zip", bytes)).toMatchObject({
    name: "A",
    files: [{ path: "a.rules" }],
    documents: [],
  });
});

test.each([
  ["damaged or incomplete", writeArchive(PROJECT).subarray(0, 200)],
  ["format 2, from a newer Grappe", zip({ "grappe.json": '{"format":2}' })],
  ["lies outside the archive", zip({ "grappe.json": '{"format":1}', "../a.rules": "" })],
  ["no grappe.json", zip({ "a.txt": "" })],
])("refuses an archive: %s", async (reason, bytes) => {
  await expect(readArchive("p.zip", bytes)).rejects.toThrow(new RegExp(`^p\\.zip: .*${reason}`));
});

import { expect, test } from "vitest";
import { decode } from "./decode.ts";

const TEXT = "Le cœur d’été";
const utf16 = Buffer.from(TEXT, "utf16le");

test.each([
  ["utf-8", Buffer.from(TEXT)],
  ["utf-8", Buffer.from(`\ufeff${TEXT}`)],
  ["utf-16le", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["utf-16be", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["utf-16le", utf16],
  ["utf-16be", Buffer.from(utf16).swap16()],
])("reads %s", (encoding, bytes) => {
  expect(decode(bytes)).toEqual({ text: TEXT, encoding });
});

test("falls back on Windows-1252, and says so", () => {
  const decoded = decode(Buffer.from("Le c\x9cur d\x92\xe9t\xe9", "latin1"));
  expect(decoded).toEqual({
    text: TEXT,
    encoding: "windows-1252",
    warning: expect.stringContaining("Windows-1252"),
  });
});

test("refuses UTF-8 with a bad byte, naming its line", () => {
  const bytes = Buffer.concat([
    Buffer.from("été\nhélas "),
    Buffer.from([0xe9]),
    Buffer.from(" fin"),
  ]);
  expect(() => decode(bytes)).toThrow("line 2 is not valid UTF-8");
});

test("refuses a binary file", () => {
  expect(() => decode(Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]))).toThrow("binary");
});

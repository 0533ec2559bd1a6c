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

test.each([
  ["windows-1252", "Le c\x9cur d\x92\xe9t\xe9"],
  ["mac-roman", "Le c\xcfur d\xd5\x8et\x8e"],
])("tells %s by its accents", (encoding, bytes) => {
  expect(decode(Buffer.from(bytes, "latin1"))).toEqual({ text: TEXT, encoding });
});

test("shows both readings when the bytes do not tell, and takes a choice", () => {
  const bytes = Buffer.from("un\n5 \xd6 2", "latin1");
  expect(decode(bytes).doubt).toMatchObject({
    line: 2,
    readings: expect.arrayContaining([
      { encoding: "windows-1252", sample: "5 Ö 2" },
      { encoding: "mac-roman", sample: "5 ÷ 2" },
    ]),
  });
  expect(decode(bytes, "mac-roman")).toEqual({ text: "un\n5 ÷ 2", encoding: "mac-roman" });
  expect(decode(bytes, "windows-1252").text).toBe("un\n5 Ö 2");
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

test("does not take UTF-32 for UTF-16", () => {
  expect(() => decode(Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]))).toThrow("UTF-32");
});

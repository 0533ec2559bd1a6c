import { expect, test } from "vitest";
import { StreamDecoder } from "./stream-decoder.ts";

function inBlocks(bytes, size) {
  const decoder = new StreamDecoder();
  let text = "";
  for (let at = 0; at < bytes.length; at += size)
    text += decoder.decode(bytes.subarray(at, at + size), false);
  return { text: text + decoder.decode(new Uint8Array(0), true), doubt: decoder.doubt };
}

const TEXT = `${"plain words\n".repeat(3)}é 😀 \ufeff€\n`.repeat(4);

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
])("%s reads the same wherever it is cut", (_, bytes) => {
  for (let size = 8; size < 60; size++) expect(inBlocks(bytes, size)).toEqual({ text: TEXT });
});

test("Windows-1252 is recognised after blocks of ASCII", () => {
  const text = `${"plain ".repeat(20)}été à Noël`;
  for (let size = 20; size < 60; size++)
    expect(inBlocks(Buffer.from(text, "latin1"), size)).toEqual({
      text,
    });
});

test("damage after good UTF-8 is refused with its line", () => {
  const bytes = Buffer.concat([
    Buffer.from(`été\n${"word\n".repeat(30)}`),
    Buffer.from("été\n", "latin1"),
  ]);
  expect(() => inBlocks(bytes, 32)).toThrow("line 32 is not valid UTF-8");
});

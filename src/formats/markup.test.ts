import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { escapeMarkup, xmlCharacters } from "./markup.ts";

test("only what XML cannot hold is replaced", () => {
  expect(xmlCharacters("é\t\n𝛼\0\x1b\ud800 \udc00\uffff")).toBe("é\t\n𝛼��� ��");
});

test("any text reads back from the content and the attributes of XML", () => {
  const unit = fc.constantFrom(..."<>&\"']a;#\0\x0b\ufffe𝛼", "\ud800", "\udc00");
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (text) => {
      const found = [];
      const parser = new SaxesParser();
      parser.on("attribute", ({ value }) => found.push(value));
      parser.on("text", (content) => found.push(content));
      const escaped = escapeMarkup(text);
      parser.write(`<a b="${escaped}" c='${escaped}'>${escaped}</a>`).close();
      expect(found).toEqual(Array(3).fill(xmlCharacters(text)));
    }),
  );
});

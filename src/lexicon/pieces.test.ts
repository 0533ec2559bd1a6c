import fc from "fast-check";
import { expect, test } from "vitest";
import { lineLocator } from "../text/lines.ts";
import { language } from "./french.fixture.ts";
import { PieceCutter, tokenisePiece } from "./pieces.ts";

const french = language("fr");
const bits = [
  "La pompe",
  " tourne",
  ". ",
  "\r\n",
  "\n\n",
  "\r",
  " M. Durand",
  " cha-\nleur",
  " 😀",
  " etc.",
  " « oui. »",
  "- ",
  " 3.5",
  "L'eau ",
];

test("pieces have the sentences of the whole text, at the same lines and columns", () => {
  let cuts = 0;
  const texts = fc
    .array(fc.constantFrom(...bits), { minLength: 300, maxLength: 600 })
    .map((all) => all.join(""));
  const property = fc.property(texts, fc.integer({ min: 50, max: 900 }), (text, size) => {
    const sentencesOf = ({ starts, sentences }) =>
      [...sentences.slice(0, -1)].map((token) => starts[token]);
    const cutter = new PieceCutter(french);
    const found = [];
    for (let at = 0; at < text.length; at += size) {
      const piece = cutter.add(text.slice(at, at + size), at + size >= text.length);
      if (!piece) continue;
      const { offset, line, column } = piece.origin;
      expect({ line, column }).toEqual(lineLocator(text)(offset));
      found.push(...sentencesOf(tokenisePiece(piece, french)).map((start) => offset + start));
      cuts++;
    }
    expect(found).toEqual(sentencesOf(french.tokenise(text)));
  });
  fc.assert(property, { seed: 1991, numRuns: 60 });
  expect(cuts).toBeGreaterThan(200);
});

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { languagesIn } from "../cli/languages.ts";
import { grammarOf } from "../compounds/grammar.fixture.ts";
import { buildLattice } from "./lattice.ts";
import { tokenisePiece } from "./pieces.ts";
import { LatticeReceiver, LatticeSender } from "./sent-lattices.ts";
import { Vocabulary } from "./vocabulary.ts";

const PARAGRAPHS = [
  "Selon les articles R4412-1 et R4412-2, l'O.M.S. parle du porte-fenêtre ainsi que des zorglotrons.",
  "",
  "Les désamianteuses lisent R4412-3.",
  ...readFileSync("grammars/workplace-hazards/corpus/fiches-risques-professionnels.txt", "utf8")
    .split("\n\n")
    .slice(0, 57),
];

/** The points without the numbers of their words. */
const described = (points) =>
  JSON.stringify(points, (key, value) =>
    key === "id" ? undefined : key === "target" ? value.index : value,
  );

test.each([0, 2000, 100_000])("lattices arrive whole, from a room of %i cells", (size) => {
  const { vocabulary } = grammarOf("désamianteur{N, 8, v, n, +Hum} ->;");
  const { language, declared } = vocabulary;
  const otherFrench = languagesIn(new URL("../../public/lexicons/", import.meta.url))("fr");
  const sender = new LatticeSender(new Vocabulary(otherFrench, structuredClone(declared)));
  const receiver = new LatticeReceiver(vocabulary);
  const room = new Int32Array(new SharedArrayBuffer(4 * size));
  let sentences = 0;
  for (let first = 0; first < PARAGRAPHS.length; first += 3) {
    const pieces = PARAGRAPHS.slice(first, first + 3).map((text) => ({
      text: `Avant. ${text} Après`,
      from: 7,
      to: 7 + text.length,
    }));
    const tagged = receiver.receive(pieces, structuredClone(sender.send(pieces, room)));
    pieces.forEach((piece, i) => {
      const own = tokenisePiece(piece, language);
      expect(tagged[i].text).toMatchObject({ starts: own.starts, sentences: own.sentences });
      for (let n = 0; n < own.sentences.length - 1; n++, sentences++)
        expect(described(tagged[i].lattices.of(n).points())).toBe(
          described(buildLattice(own, n, vocabulary)),
        );
    });
  }
  expect(sentences).toBeGreaterThan(50);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { STATUSES } from "../terms/concept.ts";
import { readConceptLine, writeConceptLine } from "./concept-line.ts";
import { parseDecisions, writeDecision } from "./decisions.ts";

const text = fc
  .array(fc.constantFrom(...'aé |{}<>\\"@/;', "row 1"), { minLength: 1 })
  .map((pieces) => pieces.join("").trim())
  .filter(Boolean);

test("a concept reads back, whatever its terms and its id hold", () => {
  const term = fc.record(
    { text, status: fc.constantFrom(...STATUSES) },
    { requiredKeys: ["text"] },
  );
  const concept = fc.record(
    { terms: fc.array(term, { minLength: 1 }), id: text },
    { requiredKeys: ["terms"] },
  );
  fc.assert(
    fc.property(concept, (given) => {
      const line = writeConceptLine(given);
      expect(line).not.toMatch(/^(@|\/\/)/);
      expect(readConceptLine(line)).toMatchObject(given);
    }),
    { seed: 1991, numRuns: 500 },
  );
});

test("a decision reads back", () => {
  const verdicts = fc.constantFrom("synonym", "narrower", "reject");
  fc.assert(
    fc.property(verdicts, text, text, fc.option(text), (verdict, wording, term, id) => {
      const decision = { verdict, wording, term, concept: id === null ? term : `<${id}>` };
      expect(parseDecisions("a.decisions", writeDecision(decision)).decisions).toMatchObject([
        decision,
      ]);
    }),
    { seed: 1991, numRuns: 500 },
  );
});

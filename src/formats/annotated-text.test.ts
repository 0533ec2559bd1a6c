import { expect, test } from "vitest";
import { graphsOf } from "../graphs/graphs.fixture.ts";
import { annotate } from "../graphs/search.ts";
import { cassysText } from "./annotated-text.ts";

test("every tag is written with the elements of Cassys, those that the text came with too", () => {
  const grammar = graphsOf({ G: "<E>/{ > deux > <N> > <E>/,paire.GN+Num:mp}", "a.csc": "G Merge" });
  const text = grammar.terms.vocabulary.language.tokenise("{voici,.V} deux {zorgs,.N}");
  expect(cassysText(annotate(grammar, grammar.cascades[0], text, []).text.pieces())).toBe(
    "<csc><form>voici</form><code>V</code></csc> " +
      "<csc><form>deux <csc><form>zorgs</form><code>N</code></csc></form>" +
      "<lemma>paire</lemma><code>GN</code><code>Num</code><inflect>mp</inflect></csc>",
  );
});

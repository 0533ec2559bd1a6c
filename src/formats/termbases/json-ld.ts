import { JsonLdParser } from "jsonld-streaming-parser";
import type { Quad } from "n3";
import { lineLocator } from "../../text/lines.ts";
import { t } from "../../text/messages/messages.ts";
import { relative, UNKNOWN_BASE } from "./iri.ts";
import { triplesOf } from "./quads.ts";
import { readSkos, SKOS } from "./skos.ts";
import { messageOf, TermbaseError, type Contents } from "./termbase.ts";

const PLAIN = "http://www.w3.org/2001/XMLSchema#string";
const DEEPEST_VALUE = 200;

/** Reads SKOS in JSON-LD. Its context must be in the file. */
export async function readJsonLd(text: string): Promise<Contents> {
  checkJson(text);
  const triples = triplesOf(
    await parse(text),
    (literal) => "datatype" in literal && literal.datatype.value !== PLAIN,
  );
  const contents = readSkos("json-ld", { triples, prefixes: { skos: SKOS } });
  if (contents.columns.length === 0)
    throw new TermbaseError(
      t`this JSON holds no SKOS labels; export the terms as SKOS, TBX or CSV`,
    );
  return contents;
}

/** The parser of JSON-LD locates no error, and accepts a file that is cut short. */
function checkJson(text: string): void {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const at = /position (\d+)/.exec(messageOf(error))?.[1];
    const place = at === undefined ? "" : t`line ${lineLocator(text)(Number(at)).line}: `;
    const cause = messageOf(error).replace(/ (in JSON )?at position.*/, "");
    throw new TermbaseError(t`${place}not valid JSON: ${cause.slice(0, 200)}`);
  }
  for (let depth = 0, level = [value]; level.length > 0; depth++) {
    if (depth > DEEPEST_VALUE)
      throw new TermbaseError(t`values nest more than ${DEEPEST_VALUE} deep`);
    level = level.flatMap((one) => (one && typeof one === "object" ? Object.values(one) : []));
  }
}

function parse(text: string): Promise<Quad[]> {
  return new Promise((resolve, reject) => {
    const quads: Quad[] = [];
    const load = (address: string): Promise<never> => {
      const advice = t`copy it into the file, or export the terms as Turtle`;
      const error = new TermbaseError(
        t`the context ${relative(address)} is never fetched; ${advice}`,
      );
      reject(error);
      return Promise.reject(error);
    };
    new JsonLdParser({ baseIRI: UNKNOWN_BASE, documentLoader: { load } })
      .on("data", (quad: Quad) => quads.push(quad))
      .on("error", (error) =>
        reject(new TermbaseError(t`not valid JSON-LD: ${messageOf(error).slice(0, 200)}`)),
      )
      .on("end", () => resolve(quads))
      .end(text);
  });
}

import type { Descriptor } from "../indexing/document-index.ts";
import { csvLine } from "./concordance.ts";
import { SKOS } from "./termbases/skos.ts";
import { writeNode } from "./termbases/triples.ts";

/** An index as a table of descriptors and documents, or as a thesaurus. */
export function writeIndex(
  descriptors: readonly Descriptor[],
  format: "csv" | "skos",
  language: string,
): string {
  const places = new Map(descriptors.map(({ key }, place) => [key, place]));
  const related = ({ relations }: Descriptor, broader: boolean): number[] =>
    [...relations].flatMap(([key, kind]) =>
      (kind !== "part") === broader && places.has(key) ? [places.get(key)!] : [],
    );
  if (format === "csv") {
    const labels = (own: number[]): string =>
      own.map((place) => descriptors[place]!.label).join(" | ");
    const rows = descriptors.flatMap((each) =>
      [...each.documents].map(([name, { count }]) => [
        each.label,
        name,
        count,
        labels(related(each, true)),
        labels(related(each, false)),
      ]),
    );
    return [["descriptor", "document", "count", "broader", "part of"], ...rows]
      .map(csvLine)
      .join("");
  }
  const concepts = descriptors.map((each, place) => {
    const properties = [
      "a skos:Concept",
      "skos:inScheme <#index>",
      `skos:prefLabel ${writeNode({ text: each.label, language })}`,
      ...related(each, true).map((other) => `skos:broader <#d${other}>`),
      ...related(each, false).map((other) => `skos:related <#d${other}>`),
      ...[...each.documents].map(
        ([name, { count }]) =>
          `skos:note ${writeNode({ text: `${name} (${count})`, language: "" })}`,
      ),
    ];
    return `\n<#d${place}> ${properties.join(" ;\n  ")} .\n`;
  });
  return `@prefix skos: <${SKOS}> .\n\n<#index> a skos:ConceptScheme .\n${concepts.join("")}`;
}

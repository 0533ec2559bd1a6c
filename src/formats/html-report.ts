// A termbase against a corpus, as one page that needs nothing else.
import {
  about,
  conceptOfTarget,
  nameOfConcept,
  recommended,
  relationIn,
} from "../compounds/concepts.ts";
import { idOf, targets } from "../compounds/grammar.ts";
import { figure } from "../compounds/limits.ts";
import { isDeprecated } from "../compounds/terms/concept.ts";
import { HTML_POLICY } from "./concordance.ts";
import { locale, named, t } from "../text/messages/messages.ts";
import { escapeMarkup } from "./markup.ts";
import type { TermReport } from "./term-report.ts";

const STYLE = `body { max-width: 70em; margin: 2em auto; padding: 0 1em; font: 15px/1.4 system-ui, sans-serif; color-scheme: light dark; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 3px 8px; border-bottom: 1px solid #8884; text-align: left; vertical-align: top; }
.list { columns: 18em; }`;

export function htmlReport(report: TermReport, title: string): string {
  const { grammar, occurrences } = report;
  const element = (name: string, text: string): string =>
    `<${name}>${escapeMarkup(text)}</${name}>`;
  const rows = new Map<string, string[]>();
  const misused: string[] = [];
  for (const target of targets(grammar)) {
    const concept = conceptOfTarget(grammar, target);
    const forms = report.formsOf(target);
    const own = rows.get(concept) ?? rows.set(concept, []).get(concept)!;
    for (const { text, count, match, left, right } of forms)
      own.push(
        `${element("td", text)}${element("td", match.via.length > 0 ? named(relationIn(grammar, match)) : "")}${element("td", figure(count))}<td lang="${grammar.vocabulary.language.description.code}">${escapeMarkup(left)}${element("b", text)}${escapeMarkup(right)}</td>`,
      );
    const total = forms.reduce((sum, { count }) => sum + count, 0);
    const better = recommended(grammar, concept)?.name;
    if (total > 0 && isDeprecated(about(grammar, { id: idOf(target), term: target.name }).status))
      misused.push(`${target.name} (${figure(total)})${better ? ` → ${better}` : ""}`);
  }
  const found = [...occurrences].sort((a, b) => b[1] - a[1]);
  const absent = [...rows.keys()]
    .filter((concept) => !occurrences.has(concept))
    .map((concept) => nameOfConcept(grammar, concept));
  const list = (heading: string, items: string[]): string =>
    items.length > 0
      ? `${element("h2", heading)}\n<ul class="list">${items.map((item) => element("li", item)).join("\n")}</ul>`
      : "";
  const groups = found.map(([concept, total]) => {
    const own = rows.get(concept) ?? [];
    const head = `<th scope="rowgroup" rowspan="${own.length}">${escapeMarkup(`${nameOfConcept(grammar, concept)} (${figure(total)})`)}</th>`;
    return `<tbody>${own.map((cells, i) => `<tr>${i === 0 ? head : ""}${cells}</tr>`).join("\n")}</tbody>`;
  });
  return `<!doctype html>
<html lang="${locale()}"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${HTML_POLICY}">
${element("title", title)}<style>${STYLE}</style></head>
<body><main>${element("h1", title)}
${element("p", t`Concepts found in the texts: ${figure(found.length)} of ${figure(rows.size)}.`)}
${list(t`Deprecated terms in use`, misused)}
${element("h2", t`Concepts attested`)}
<table><thead><tr>${[t`Concept`, t`Form`, t`Relation`, t`Matches`, t`First context`].map((name) => element("th", name)).join("")}</tr></thead>
${groups.join("\n")}</table>
${list(t`Concepts not found`, absent)}
</main></body></html>
`;
}

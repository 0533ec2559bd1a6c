// A small termbase with statuses, definitions, another language and a field that Grappe does not know.
const section = ([term, status]) => `
          <termSec>
            <term>${term}</term>${
              status
                ? `
            <termNote type="administrativeStatus">${status}Term-admn-sts</termNote>`
                : ""
            }
          </termSec>`;

const entry = ([id, english, ...french]) => `
      <conceptEntry id="${id}">
        <descrip type="definition">What “${english}” means &amp; more.</descrip>
        <admin type="projectSubset">thermique</admin>
        <langSec xml:lang="fr">${french.map(section).join("")}
        </langSec>
        <langSec xml:lang="en">${section([english])}
        </langSec>
      </conceptEntry>`;

export const ENTRIES = [
  ["c1", "buffer tank", ["cuve d'inertie", "preferred"], ["réservoir tampon", "deprecated"]],
  ["c2", "myocardial infarction", ["infarctus myocardique", "preferred"]],
  ["c3", "employment contract", ["contrat de travail"]],
  ["c4", "legal person", ["personne morale"]],
];

export const glossary = (entries = ENTRIES) => `<?xml version="1.0" encoding="UTF-8"?>
<tbx type="TBX-Basic" style="dca" xml:lang="fr" xmlns="urn:iso:std:iso:30042:ed-2">
  <tbxHeader><fileDesc><sourceDesc><p>Glossaire</p></sourceDesc></fileDesc></tbxHeader>
  <text>
    <body>${entries.map(entry).join("")}
    </body>
  </text>
</tbx>
`;

export const REPORT = `Deux réservoirs tampons fuient.
Un infarctus du myocarde, puis un autre infarctus du myocarde, puis un infarctus du myocarde.
Des contrats saisonniers de travail, un contrat saisonnier de travail et des contrats de travail.
Toute personne physique ou morale évite un contrat très court de travail.
`;

export const DECISIONS = `@decisions 1;
synonym "infarctus du myocarde" of "infarctus myocardique" <c2>
narrower "contrat saisonnier de travail" than "contrat de travail" <c3>
reject "personne physique ou morale" for "personne morale" <c4>
`;

/** The lines that `after` has in addition, without their indentation. It must keep all of `before`, in order. */
export function addedLines(before, after) {
  const left = before.split("\n");
  const added = after.split("\n").filter((line) => !(line === left[0] && left.shift() === line));
  if (left.length > 0) throw new Error(`lost: ${left[0]}`);
  return added.map((line) => line.trim());
}

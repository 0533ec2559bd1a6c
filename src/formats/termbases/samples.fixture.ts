import { strToU8, zipSync } from "fflate";
import { readTermbase, selectConcepts } from "./read.ts";

export const read = (name, source, options?) =>
  readTermbase(name, typeof source === "string" ? strToU8(source) : source, options);

export const select = async (name, source, wish?) =>
  selectConcepts(await read(name, source), { language: "fr", ...wish });

export const table = async (name, source, options?) =>
  (await read(name, source, options)).columns.map(({ name, terms }) => [name, ...terms]);

export const TBX = `<?xml version="1.0"?>
<!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd">
<martif type="TBX" xml:lang="en"><text><body><termEntry>
<langSet xml:lang="fr-FR"><tig><term>pompe <hi>à</hi> chaleur</term></tig>
<ntig><termGrp><term><![CDATA[PAC]]></term></termGrp></ntig></langSet>
<langSet xml:lang="__proto__"><tig><term>x</term></tig></langSet>
<langSet xml:lang="constructor"><tig><term>__proto__</term></tig></langSet>
</termEntry></body></text></martif>`;

export const TURTLE = `# A thesaurus
@prefix s: <http://www.w3.org/2004/02/skos/core#> .
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
<s> a s:ConceptScheme ; s:prefLabel "Thésaurus"@fr .
<g> s:member <a> ; s:prefLabel "Groupe"@fr .
<a> a s:Concept ; s:prefLabel "pompe"@fr-CA, "pump"@en ; xl:altLabel <l> .
<l> xl:literalForm "PAC"@fr .
<b> xl:prefLabel [ xl:literalForm "vanne"@fr ] ; s:prefLabel "vanne"@fr .`;

export const RDF_XML = `<?xml version="1.0"?>
<!DOCTYPE r:RDF [ <!ENTITY w "http://www.w3.org/"> <!ENTITY s "&w;2004/02/skos/core&#35;"> ]>
<r:RDF xmlns:r="&w;1999/02/22-rdf-syntax-ns#" xmlns:s="&s;" xmlns:xl="&w;2008/05/skos-xl#" xml:lang="fr">
<s:ConceptScheme r:about="s" s:prefLabel="Thésaurus"/>
<r:Description r:about="g"><r:type r:resource="&s;Collection"/><s:prefLabel>Groupe</s:prefLabel></r:Description>
<s:Concept r:about="a" s:prefLabel="pompe"><s:prefLabel xml:lang="en">pump</s:prefLabel>
<xl:altLabel r:resource="#l"/><s:narrower><s:Concept>
<xl:prefLabel r:parseType="Resource"><xl:literalForm>vanne</xl:literalForm></xl:prefLabel>
</s:Concept></s:narrower></s:Concept>
<xl:Label r:ID="l"><xl:literalForm>PAC</xl:literalForm></xl:Label>
</r:RDF>`;

export const sheet = (rows: string[][]) =>
  `<worksheet><sheetData>${rows
    .map((cells, y) => {
      const cell = (text, x) =>
        `<c r="${"ABC"[x]}${y + 1}" t="inlineStr"><is><t>${text}</t></is></c>`;
      return `<row r="${y + 1}">${cells.map(cell).join("")}</row>`;
    })
    .join("")}</sheetData></worksheet>`;

export function workbook(...sheets: (string | Uint8Array)[]) {
  const office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const each = (make) => sheets.map((_, i) => make(i + 1)).join("");
  return zipSync(
    {
      "xl/workbook.xml": strToU8(
        `<workbook xmlns:r="${office}"><sheets>${each((n) => `<sheet name="S${n}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
      ),
      "xl/_rels/workbook.xml.rels": strToU8(
        `<Relationships>${each((n) => `<Relationship Id="r${n}" Type="${office}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
      ),
      ...Object.fromEntries(
        sheets.map((xml, i) => [
          `xl/worksheets/sheet${i + 1}.xml`,
          typeof xml === "string" ? strToU8(xml) : xml,
        ]),
      ),
    },
    { mtime: "2020-01-01" },
  );
}

export const MULTITERM = `<mtf><conceptGrp><concept>7</concept>
<descripGrp><descrip type="Domaine">énergie</descrip></descripGrp>
<languageGrp><language type="English" lang="EN-GB"/><termGrp><term>heat pump</term></termGrp></languageGrp>
<languageGrp><language type="French"/>
<descripGrp><descrip type="Definition">Machine.</descrip><descripGrp><descrip type="Source">AFNOR</descrip></descripGrp></descripGrp>
<termGrp><term>thermopompe</term><descripGrp><descrip type="Status">forbidden</descrip></descripGrp></termGrp>
<termGrp><term>pompe à chaleur</term></termGrp></languageGrp></conceptGrp></mtf>`;

export const JSON_LD = `{"@graph": [{"uri": "http://a.example/1", "pref": {"fr": "pompe", "en": "pump"},
"skos:altLabel": [{"@value": "PAC", "@language": "fr"}]}], "@context": {"uri": "@id",
"skos": "http://www.w3.org/2004/02/skos/core#", "pref": {"@id": "skos:prefLabel", "@container": "@language"}}}`;

export const ods = (tables: string) =>
  zipSync({
    "content.xml": strToU8(
      `<document-content xmlns:t="t"><style t:name="h"><table-properties t:display="false"/></style><spreadsheet>${tables}</spreadsheet></document-content>`,
    ),
  });

export const ODS = ods(`<table t:name="A"><table-row><table-cell t:number-columns-repeated="2"/>
<table-cell><p>terme</p></table-cell><table-cell t:number-columns-repeated="16000"/></table-row>
<table-row t:number-rows-repeated="2"/><table-row><table-cell><p>1</p></table-cell><covered-table-cell/>
<table-cell><annotation><p>à revoir</p></annotation><p>pompe<s/><span>à</span> chaleur</p></table-cell></table-row>
<table-row t:number-rows-repeated="1048000"><table-cell t:number-columns-repeated="16384"/></table-row></table>
<table t:name="B" t:style-name="h"><table-row><table-cell><p>vanne</p></table-cell></table-row></table>`);

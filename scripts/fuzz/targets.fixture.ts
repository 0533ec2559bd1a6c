// Each target gives one parser a damaged input. It returns whether the input was accepted, and throws
// on anything but a result or a located error.
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync, strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { languagesIn } from "../../src/cli/languages.ts";
import { compile } from "../../src/compounds/compile/compile.ts";
import type { SourceFile } from "../../src/compounds/compile/sources.ts";
import type { Diagnostic } from "../../src/compounds/diagnostic.ts";
import { runExamples } from "../../src/compounds/examples.ts";
import { generate } from "../../src/compounds/generate/generate.ts";
import { Analyser } from "../../src/compounds/match/analyser.ts";
import { asRule, type Grammar, targets } from "../../src/compounds/grammar.ts";
import * as compiled from "../../src/formats/compiled-grammar.ts";
import { linkedCompilation } from "../../src/formats/linked.ts";
import {
  docx,
  odt,
  pdf,
  run,
  TMX,
  XLIFF,
  zip,
} from "../../src/formats/documents/samples.fixture.ts";
import { exportTermbase } from "../../src/formats/termbases/export.ts";
import {
  readKept,
  readTermbase,
  selectConcepts,
  TermbaseError,
} from "../../src/formats/termbases/read.ts";
import {
  JSON_LD,
  MULTITERM,
  ODS,
  RDF_XML,
  sheet,
  TBX,
  TURTLE,
  workbook,
} from "../../src/formats/termbases/samples.fixture.ts";
import { WRITTEN_FORMATS } from "../../src/formats/termbases/termbase.ts";
import { compileFiles, locate } from "../../src/graphs/graphs.fixture.ts";
import { BINS, FOLDER, NEWS } from "../../src/graphs/unitex/samples.fixture.ts";
import { readCorpusFile } from "../../src/project/archive-reader.ts";
import {
  allCompiled,
  compileKinds,
  diagnosticsOf,
  examplesOf,
} from "../../src/project/kinds/compile.ts";
import { kindOf } from "../../src/project/kinds/registry.ts";
import { mutateBytes, mutateText, mutateValue, pick, type Random } from "./mutate.ts";

export type Target = (random: Random) => boolean | Promise<boolean>;

const language = languagesIn(pathToFileURL("public/lexicons/"));
const TEXT = readFileSync("grammars/thesis-1991/corpus/exemples.txt", "utf8").slice(0, 400);
/** The grammars of the manual, which between them use the whole notation. */
const GRAMMARS = ["notation", "metagrammar"].flatMap((page) =>
  [...readFileSync(`docs/${page}.md`, "utf8").matchAll(/^```grappe\n([^]*?)^```/gm)].map(
    ([, text]) => text!,
  ),
);
const LIST = `@language fr;\n${readFileSync("grammars/fr/examples.terms", "utf8").slice(-150)}`;
const CONCEPTS = `@terms 2;\n@scope "a";\n@on "synonym";\neau {preferred} | onde {deprecated} <c1>\neau douce <row 2>\n`;
const DECISIONS = `@decisions 1;\nsynonym "onde" of "eau" <c1>\nnarrower "eau douce" than "onde"\nreject "a b" for "c"\n`;
const TERMBASES = Object.entries({
  "a.tbx": TBX,
  "a.ttl": TURTLE,
  "a.rdf": RDF_XML,
  "a.csv": 'Titre\n\nid;terme (fr);en\n1;"pompe ""à"" chaleur";pump\n2;eau;water\n',
  "a.xml": MULTITERM,
  "a.jsonld": JSON_LD,
  "a.ods": ODS,
  "b.csv": "E_ID|L_CODE|T_TERM|T_EVALUATION\n1|en|pump|\n1|fr|<i>pompe</i>|Preferred\n",
  "a.tsv": "id\tterm\n1\tpompe\n",
  "a.xlsx": workbook(
    sheet([
      ["terme", "en"],
      ["pompe", "pump"],
    ]),
  ),
});
const DOCUMENTS = Object.entries({
  "a.txt": Buffer.from("Le cœur d’été", "utf16le"),
  "a.html": '<meta charset="latin1"><p>a &eacute; <b>c</b><script>x</script><pre> d</pre>',
  "a.docx": docx(`${run("a")}<w:del>${run("b")}</w:del>`, `<w:pPr><w:del/></w:pPr>${run("c")}`),
  "b.html": "<style>.a{display:none}</style><li class=a>b<li>c<sup>1</sup><font face=Symbol>g",
  "a.odt": odt('<text:p text:style-name="a">b<text:note><text:p>c</text:p></text:note></text:p>'),
  "a.tmx": TMX,
  "a.xlf": XLIFF,
  "a.pdf": pdf(["Une pompe", "", "à chaleur."]),
  "a.zip": zip({ "a.txt": "un mot ".repeat(9), "b/c.html": "<p>x" }),
});

function checkLocated(
  diagnostics: readonly Diagnostic[],
  texts: ReadonlyMap<string, string>,
): void {
  for (const { span, message } of diagnostics)
    if (!(0 <= span.from && span.from <= span.to && span.to <= texts.get(span.file)!.length))
      throw new Error(`"${message}" lies at ${JSON.stringify(span)}`);
}

function exercise(grammar: Grammar): void {
  new Analyser(grammar).analyse(grammar.vocabulary.language.tokenise(TEXT));
  runExamples(grammar);
  for (const target of targets(grammar).slice(0, 2)) generate(grammar, asRule(grammar, target), 20);
}

function compileAndRun(file: SourceFile): boolean {
  const { grammar, diagnostics, sources } = compile([file], { language });
  checkLocated(diagnostics, sources.texts);
  if (grammar) exercise(grammar);
  else if (!diagnostics.some(({ severity }) => severity === "error"))
    throw new Error("no grammar and no error");
  return grammar !== undefined;
}

/** A zip is damaged inside as often as outside, where its checksums would stop everything. */
function mutateFile(random: Random, data: string | Uint8Array): Uint8Array {
  if (typeof data === "string")
    return random(5) === 0 ? mutateBytes(random, strToU8(data)) : strToU8(mutateText(random, data));
  if (data[0] !== 0x50 || random(2) === 0) return mutateBytes(random, data);
  const files = unzipSync(data);
  const path = pick(random, Object.keys(files));
  return zipSync({ ...files, [path]: strToU8(mutateText(random, strFromU8(files[path]!))) });
}

/** Damages one of a kind's files in an example project, then compiles them and runs their examples. */
function kindTarget(folder: string): Target {
  const files = readdirSync(folder)
    .filter(kindOf)
    .map((path) => ({ path, text: readFileSync(`${folder}/${path}`, "utf8") }));
  const { grammar } = compile([], { language });
  return async (random) => {
    const chosen = pick(random, files);
    const damaged = files.map((file) =>
      file === chosen ? { ...file, text: mutateText(random, file.text) } : file,
    );
    const kinds = await compileKinds(damaged, grammar!, undefined, { language });
    checkLocated(diagnosticsOf(kinds), new Map(damaged.map(({ path, text }) => [path, text])));
    Array.from(examplesOf(kinds));
    return allCompiled(kinds);
  };
}

export const TARGETS: Record<string, Target> = {
  notation: (random) =>
    compileAndRun({ path: "a.rules", text: mutateText(random, pick(random, GRAMMARS)) }),

  "term list": (random) => compileAndRun({ path: "a.terms", text: mutateText(random, LIST) }),

  concepts: (random) => compileAndRun({ path: "a.terms", text: mutateText(random, CONCEPTS) }),

  decisions: (random) =>
    compileAndRun({ path: "a.decisions", text: mutateText(random, DECISIONS) }),

  "local grammar": kindTarget("grammars/places"),

  "Unitex folder"(random) {
    const path = pick(random, Object.keys(FOLDER));
    const damaged = path.endsWith(".bin")
      ? Buffer.from(mutateBytes(random, Buffer.from(pick(random, BINS), "base64"))).toString(
          "base64",
        )
      : mutateText(random, FOLDER[path]);
    const sources = { ...FOLDER, "CasSys/size.csc": "Size Merge", [path]: damaged };
    const { grammar, diagnostics } = compileFiles(sources);
    checkLocated(diagnostics, new Map(Object.entries(sources)));
    return Boolean(grammar && locate(sources, NEWS));
  },

  metagrammar: kindTarget("grammars/cases"),

  transfer: kindTarget("grammars/transfer/sentence-17"),

  "compiled grammar"(random) {
    const { grammar, sources } = compile([{ path: "a.rules", text: pick(random, GRAMMARS) }], {
      language,
    });
    const bytes = compiled.writeCompiledGrammar(grammar!, sources);
    const content = compiled.readCompiledGrammar(bytes);
    mutateValue(random, content);
    const resealed = compiled.sealed(deflateSync(strToU8(JSON.stringify(content))));
    try {
      const read = compiled.readCompiledGrammar(
        random(8) === 0 ? mutateBytes(random, bytes) : resealed,
      );
      const linked = linkedCompilation(read, grammar!.vocabulary.language)?.grammar;
      if (linked) exercise(linked);
      return linked !== undefined;
    } catch (error) {
      if (error instanceof compiled.CompiledGrammarError) return false;
      throw error;
    }
  },

  async termbase(random) {
    const [name, data] = pick(random, TERMBASES);
    let selection;
    try {
      const termbase = await readTermbase(name, mutateFile(random, data));
      selection = selectConcepts(termbase, { language: "fr" });
    } catch (error) {
      if (error instanceof TermbaseError) return false;
      throw error;
    }
    // Whatever is accepted can be kept, added to, exported and read again.
    const { kept, concepts } = selection;
    if (kept && JSON.stringify((await readKept(kept)).concepts) !== JSON.stringify(concepts))
      throw new Error("the kept source gives other concepts");
    concepts[0]?.terms.push({ text: "synonyme <&>", status: "admitted" });
    concepts.push({ terms: [{ text: "terme spécifique" }], broader: concepts[0] });
    const format = pick(random, WRITTEN_FORMATS);
    const { bytes } = await exportTermbase([{ kept, concepts }], format, "fr");
    return Boolean(await readTermbase(`b.${format}`, bytes));
  },

  async document(random) {
    const [name, data] = pick(random, DOCUMENTS);
    let accepted = true;
    for await (const reading of readCorpusFile(name, mutateFile(random, data), () => ({
      language: "fr",
    })))
      accepted &&= "text" in reading;
    return accepted;
  },
};

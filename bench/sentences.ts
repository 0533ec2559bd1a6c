// Times each judgement of Le Roux (2007), which open the examples of grammars/sentences, beside the floor of a text.
import { readdirSync, readFileSync } from "node:fs";
import { load } from "../scripts/load-module.ts";
import { compile, language } from "./engine.ts";
import { median, quantile, timeNode } from "./measure.ts";

const { compileSentences } = await load<typeof import("../src/sentences/compile.ts")>(
  "./src/sentences/compile.ts",
);
const { finished, SentenceParser } = await load<typeof import("../src/sentences/parse.ts")>(
  "./src/sentences/parse.ts",
);
const FOLDER = "grammars/sentences";
const floor = median(
  Array.from({ length: 5 }, () => timeNode(["bench/floor.js", process.argv[2]!])),
).seconds;
const terms = compile([], { language }).grammar!;
const files = readdirSync(FOLDER)
  .filter((path) => path.endsWith(".xmg"))
  .map((path) => ({ path, text: readFileSync(`${FOLDER}/${path}`, "utf8") }));
const grammar = compileSentences(files, terms.vocabulary.language.schema).grammar!;
const parser = new SentenceParser(grammar, terms);
const end = files.find(({ path }) => path === "examples.xmg")!.text.indexOf("\n\n");

const times = grammar.examples
  .filter(({ span }) => span.from < end)
  .map(({ text }) => {
    const start = performance.now();
    const { status, models, counts } = finished(parser.parseAsOne(text));
    const seconds = (performance.now() - start) / 1000;
    console.log(
      [
        `${seconds.toFixed(3)} s`,
        status,
        models.length,
        counts.map(({ selections }) => selections).join(" > "),
        text,
      ].join("\t"),
    );
    return seconds;
  });
const typical = quantile(times, 0.5);
console.log(
  `Floor ${floor.toFixed(3)} s. Median of ${times.length} sentences ${typical.toFixed(3)} s, ${(typical / floor).toFixed(2)} floor`,
);

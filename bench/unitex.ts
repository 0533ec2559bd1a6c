import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readBytes } from "./files.ts";
import { quantile, time } from "./measure.ts";

export interface UnitexData {
  binary: string;
  graph: string;
  /** What `Locate` is to do with matches and outputs. */
  mode: string;
  dictionary: string;
  alphabet: string;
}

/** Seconds from text to concordance, and from an edited graph to concordance. */
export function timeUnitex(
  data: UnitexData,
  text: string,
  folder: string,
  runs: number,
): { whole: number; edit: number } {
  mkdirSync(join(folder, "text_snt"), { recursive: true });
  const files = {
    "text.txt": text,
    "words.dic": data.dictionary,
    "Alphabet.txt": data.alphabet,
  };
  for (const [name, path] of Object.entries(files))
    writeFileSync(join(folder, name), readBytes(path));
  // The graph stays beside those that it calls.
  const argumentsOf = (command: string): string[] =>
    `${command} -qutf8-no-bom`
      .split(" ")
      .map((each) => (each === "GRAPH" ? resolve(data.graph) : each));
  const run = (commands: string[]): number =>
    commands.reduce(
      (sum, command) => sum + time(resolve(data.binary), argumentsOf(command), folder).seconds,
      0,
    );

  // Like Grappe's lexicon, the dictionary is compiled beforehand.
  run(["Compress words.dic"]);
  const prepare = [
    "Normalize text.txt",
    "Tokenize text.snt -aAlphabet.txt",
    "Dico -ttext.snt -aAlphabet.txt words.bin",
  ];
  const search = [
    "Grf2Fst2 GRAPH -ograph.fst2 -aAlphabet.txt",
    `Locate -ttext.snt graph.fst2 -aAlphabet.txt ${data.mode} --all -b -Y`,
    "Concord text_snt/concord.ind -t -l40 -r55 --TO",
  ];
  const times = Array.from({ length: runs }, () => [run(prepare), run(search)] as const);
  return {
    whole: quantile(
      times.map(([first, second]) => first + second),
      0.5,
    ),
    edit: quantile(
      times.map(([, second]) => second),
      0.5,
    ),
  };
}

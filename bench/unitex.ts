import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readBytes } from "./files.ts";
import { quantile, time } from "./measure.ts";

export interface UnitexData {
  binary: string;
  graph: string;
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
    "terms.grf": data.graph,
    "words.dic": data.dictionary,
    "Alphabet.txt": data.alphabet,
  };
  for (const [name, path] of Object.entries(files))
    writeFileSync(join(folder, name), readBytes(path));
  const run = (commands: string[]): number =>
    commands.reduce(
      (sum, command) =>
        sum + time(resolve(data.binary), [...command.split(" "), "-qutf8-no-bom"], folder).seconds,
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
    "Grf2Fst2 terms.grf -aAlphabet.txt",
    "Locate -ttext.snt terms.fst2 -aAlphabet.txt -A -I --all -b -Y",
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

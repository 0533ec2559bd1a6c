// Scores discovery on annotated domains: folders named `NAME-LANGUAGE` that hold `texts/` and `terms.tsv`.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { load } from "../scripts/load-module.ts";

const { scoresOf } = await load<typeof import("./discovery-scores.ts")>(
  "./bench/discovery-scores.ts",
);

for (const folder of process.argv.slice(2)) {
  const read = (path: string): string => readFileSync(join(folder, path), "utf8");
  const texts = readdirSync(join(folder, "texts")).map((name) => read(`texts/${name}`));
  const gold = read("terms.tsv")
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t")[0]!);
  const code = basename(folder).split("-").at(-1)!;
  console.log(
    basename(folder),
    JSON.stringify(scoresOf(texts, gold, code, pathToFileURL("public/lexicons/"))),
  );
}

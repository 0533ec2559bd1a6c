// Prints Grappe's speed and memory beside the floor. The method is in docs/speed.md.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { Command, Option } from "commander";
import type { Page } from "playwright";
import { withServedPage } from "../scripts/served-page.ts";
import { readBytes } from "./files.ts";
import { median, quantile, timeNode } from "./measure.ts";
import {
  firstVisit,
  longestTask,
  longTasks,
  metaruleEdits,
  openProject,
  termEdits,
} from "./page.ts";
import { timeUnitex } from "./unitex.ts";

const GAP = Buffer.from("\n\n");
const EDITED_TERMS = 20;
const REFERENCE_CHARACTERS = 200_000;

const program = new Command("npm run bench --")
  .argument(
    "[TEXT]",
    "a French text, perhaps gzipped",
    "grammars/workplace-hazards/corpus/fiches-risques-professionnels.txt",
  )
  .argument("[TERMS...]", "lists of one term a line, frequent ones first", [
    "bench/sample-terms.txt",
  ])
  .option("--runs <N>", "runs of each command", Number, 5)
  .addOption(new Option("--only <PART>", "measure one part").choices(["command", "page"]))
  .addOption(new Option("--unitex <BINARY>", "UnitexToolLogger").env("GRAPPE_UNITEX"))
  .option("--graph <FILE>", "the first list as a graph")
  .option("--other-graphs <FILE...>", "graphs whose longest matches are sought, with their outputs")
  .option("--dictionary <FILE>", "a DELAF for the graphs")
  .option("--alphabet <FILE>", "for Unitex, its Alphabet.txt")
  .parse();
const [source, lists] = program.processedArgs as [string, string[]];
const {
  runs,
  only,
  unitex,
  graph,
  otherGraphs = [],
  dictionary,
  alphabet,
} = program.opts<
  { runs: number; otherGraphs?: string[] } & Record<
    "only" | "unitex" | "graph" | "dictionary" | "alphabet",
    string | undefined
  >
>();
if (unitex && !(graph && dictionary && alphabet))
  program.error("Unitex needs --graph, --dictionary and --alphabet");

const folder = mkdtempSync(join(tmpdir(), "grappe-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const text = join(folder, "text.txt");
const bytes = readBytes(source);
writeFileSync(text, bytes);

// A shared machine has slow minutes, so each figure has the floor timed before, between and after its runs.
const floors: number[] = [];
const figures: { work: string; seconds: number; floor: number; note: string }[] = [];
let firstFloor = 0;
function timeFloor(times: number): void {
  for (let i = 0; i < times; i++) floors.push(timeNode(["bench/floor.js", text]).seconds);
}
function report(work: string, seconds: number, note = ""): void {
  const after = floors.length;
  timeFloor(3);
  figures.push({ work, seconds, floor: quantile(floors.slice(firstFloor), 0.5), note });
  firstFloor = after;
  if (process.stderr.isTTY) console.error(`Measured: ${work}`);
}
timeFloor(3);

if (only !== "page") {
  const time = (work: string, args: string[], times = runs, launcher: string[] = []): void => {
    const costs = Array.from({ length: times }, (_, run) => {
      if (run > 0) timeFloor(1);
      return timeNode([...launcher, "dist/cli/grappe.js", ...args, "--format", "jsonl"]);
    });
    const { seconds, megabytes } = median(costs);
    report(work, seconds, launcher.length > 0 ? "" : `${megabytes.toFixed(0)} MB`);
  };
  const analyse = (work: string, list: string, file: string, jobs: number): void =>
    time(`analyse, ${basename(list)}${work}`, [
      "analyse",
      "--terms",
      list,
      "--jobs",
      String(jobs),
      file,
    ]);
  for (const list of lists) analyse("", list, text, 1);
  for (const list of dictionary ? lists : [])
    time(`analyse, ${basename(list)}, with the dictionary`, [
      "analyse",
      "--terms",
      list,
      "--dictionary",
      dictionary!,
      text,
    ]);
  time(`analyse, ${basename(lists[0]!)}, near misses`, [
    "analyse",
    "--terms",
    lists[0]!,
    "--near-misses",
    text,
  ]);
  const [term, sentence] = [join(folder, "one.terms"), join(folder, "one.txt")];
  writeFileSync(term, "pompe à chaleur\n");
  writeFileSync(sentence, "Les pompes électriques à chaleur remplacent la chaudière.\n");
  analyse(", one sentence", term, sentence, 1);
  const start = join(folder, "start.txt");
  writeFileSync(start, String(bytes).slice(0, REFERENCE_CHARACTERS));
  time(
    `analyse, ${basename(lists[0]!)}, reference engine`,
    ["analyse", "--terms", lists[0]!, "--engine", "reference", start],
    1,
  );
  const copies = (count: number): string => {
    const path = join(folder, `${count}.txt`);
    writeFileSync(path, Buffer.concat(Array<Uint8Array[]>(count).fill([bytes, GAP]).flat()));
    return path;
  };
  const long = copies(10);
  analyse(", ten times the text", lists[0]!, long, 1);
  analyse(", ten times the text, 2 jobs", lists[0]!, long, 2);
  time(
    `analyse, ${basename(lists[0]!)}, its halves in 2 processes`,
    ["analyse", "--terms", lists[0]!, copies(5)],
    runs,
    ["bench/twice.js"],
  );
  time("discover", ["discover", text]);
  if (graph && dictionary) {
    const locate = ["analyse", "-g", graph, "--dictionary", dictionary, "--jobs", "1"];
    time(`analyse, ${basename(graph)}, --no-lexicon`, [...locate, "--no-lexicon", text]);
    time(`analyse, ${basename(graph)}`, [...locate, text]);
  }
  for (const other of otherGraphs) {
    const words = dictionary ? ["--dictionary", dictionary, "--no-lexicon"] : [];
    time(`analyse, ${basename(other)}`, [
      "analyse",
      "-g",
      other,
      ...words,
      "--policy",
      "longest",
      text,
    ]);
  }
}

if (unitex && graph && dictionary && alphabet) {
  const time = (graph: string, mode: string): ReturnType<typeof timeUnitex> =>
    timeUnitex(
      { binary: unitex, graph, mode, dictionary, alphabet },
      text,
      join(folder, "unitex"),
      runs,
    );
  const { whole, edit } = time(graph, "-A -I");
  report("Unitex, text to concordance", whole);
  report("Unitex, after an edit", edit);
  for (const other of otherGraphs)
    report(`Unitex, ${basename(other)}`, time(other, "-L -M -mwords.bin").whole);
}

/** The lines of a list whose first terms are in the text, so that a further letter changes the results. */
function attestedLines(list: string): number[] {
  const args = ["dist/cli/grappe.js", "analyse", "--terms", list, "--format", "jsonl", text];
  const rows = execFileSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 30 });
  const found = new Set(
    rows
      .trimEnd()
      .split("\n")
      .map((row) => (JSON.parse(row) as { term: string }).term),
  );
  const terms = readFileSync(list, "utf8").split("\n");
  return terms.flatMap((line, i) => (found.delete(line.replace(/ [{<|].*/, "")) ? i + 1 : []));
}

if (only !== "command") {
  await withServedPage(async (browser, address) => {
    const visits = [];
    for (let i = 0; i < runs; i++) visits.push(await firstVisit(browser, address));
    const { seconds, megabytes } = median(visits);
    report("Page, first visit to first highlight", seconds, `${megabytes.toFixed(2)} MB`);
    for (const list of lists) {
      const open = (others?: Record<string, string>): Promise<Page> =>
        openProject(browser, address, readFileSync(list, "utf8"), String(bytes), others);
      // In a page of its own, since a first edit costs more than the next.
      const untraced = await open();
      const long = (await longTasks(untraced)).map((duration) => `${duration.toFixed(0)} ms`);
      await untraced.close();
      const page = await open();
      const name = `Page, ${basename(list)}`;
      const attested = attestedLines(list);
      const spread = Array.from(
        { length: EDITED_TERMS },
        (_, i) => attested[Math.floor((i * attested.length) / EDITED_TERMS)]!,
      );
      report(`${name}, key anywhere, 95th percentile`, await termEdits(page, spread));
      report(
        `${name}, key in the first terms, the same`,
        await termEdits(page, attested.slice(0, EDITED_TERMS)),
      );
      if (list === lists[0])
        report(`${name}, key in a metarule, median`, await metaruleEdits(page));
      report(
        `${name}, longest main-thread task`,
        await longestTask(browser, page),
        `untraced, over 50 ms: ${long.join(", ") || "none"}`,
      );
      await page.close();
      if (list !== lists[0] || !graph || !dictionary) continue;
      const mixed = await open({
        "terms.grf": readFileSync(graph, "utf8"),
        "words.dic": String(readBytes(dictionary)),
      });
      report(`${name}, key anywhere, with the graph`, await termEdits(mixed, spread));
      await mixed.close();
    }
  });
}

const spread = `from ${Math.min(...floors).toFixed(3)} to ${Math.max(...floors).toFixed(3)} s`;
console.log(`${"Floor".padEnd(56)}${quantile(floors, 0.5).toFixed(3).padStart(8)} s, ${spread}`);
for (const { work, seconds, floor, note } of figures)
  console.log(
    `${work.padEnd(56)}${seconds.toFixed(3).padStart(8)} s${(seconds / floor).toFixed(2).padStart(8)} floors of ${floor.toFixed(3)} s  ${note}`,
  );

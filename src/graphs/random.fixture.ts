import fc from "fast-check";

const WORDS = "le de du la l' pomme Pomme terre rouge 1 20 - .".split(" ");
const READING = [
  ...'le|de|la|pomme|"Pomme"|terre|-|de le|de terre|1|p|omme|omm|\\ '.split("|"),
  ...["<N>", "<N:fs>", "<!N>", "<DET>", "<PREP>", "<pomme de terre>", "<MOT>", "<PRE>", "<NB>"],
  ...["<TOKEN>", "<DIC>", "<CDIC>", "<!DIC>", "<<e$>>", "<<^p>>", "<N>/n", "<MOT>/${1}$", ":<t>"],
];
const SILENT = ["<E>", "<E>/x", "#", '" "', "{S}", "{^}", "{$}", "$*", "<E>/$v$", "<E>/$v.SET$"];
const BRACKETS = [
  ["$[", "$]"],
  ["$![", "$]"],
  ["$v(", "$v)"],
  ["$|v(", "$|v)"],
  ["$<", "$>"],
  ["$< > p", "$>"],
  ["$<", "e > $>"],
];

function graph(callees) {
  const reading = fc.constantFrom(...READING);
  const call = fc.constantFrom(...callees).map((name) => `:${name}`);
  const box = fc.oneof(
    { arbitrary: reading, weight: 5 },
    { arbitrary: call, weight: 4 },
    { arbitrary: fc.constantFrom(...SILENT), weight: 2 },
    fc.oneof(reading, call).map((text) => `*${text}`),
  );
  const boxes = (each, maxLength) =>
    fc.array(each, { minLength: 1, maxLength }).map((all) => all.join(" > "));
  const bracketed = fc
    .tuple(fc.constantFrom(...BRACKETS), boxes(box, 2))
    .map(([[open, close], inside]) => `${open} > ${inside} > ${close}`);
  const path = boxes(fc.oneof({ arbitrary: box, weight: 4 }, bracketed), 3);
  return fc.array(path, { minLength: 1, maxLength: 3 }).map((all) => all.join(" | "));
}

/** Graphs that use every kind of box, of which `G` is searched for. Some do not compile. */
export const randomGraphs = fc.record({
  G: graph(["H", "H", "I"]),
  H: graph(["I", "I", "I", "J", "H"]),
  I: graph(["J"]),
  J: fc.constantFrom("<N>", "<MOT> | <E>", "<NB> | de", "<E>/y", "<DET> > <N> | <TOKEN>"),
  "a.graphs": fc.constantFrom("@search G;", "@search G; @lexicon off;"),
  "a.dic": fc.constant("pomme,.N:fs\nterre,.N:fs\npomme de terre,.N:fs\nle,.DET\nde la,.DET\n"),
  "a.rules": fc.constant("<t> -> {N} terre{N} rouge{A};"),
});

export const randomText = fc
  .array(
    fc.tuple(
      fc.constantFrom(...WORDS, "pomme de terre", "terre rouge", "{S}", "{la,le.DET}"),
      fc.constantFrom(" ", " ", " ", "", "\n"),
    ),
    { minLength: 4, maxLength: 10 },
  )
  .map((words) => words.flat().join(""));

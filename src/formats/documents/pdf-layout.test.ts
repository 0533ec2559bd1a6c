import { expect, test } from "vitest";
import { checkFonts } from "./pdf-fonts.ts";
import { layOut } from "./pdf-layout.ts";

const at = (x, y, text, size = 10) => ({
  text,
  matrix: [size, 0, 0, size, x, y],
  width: (text.length * size) / 2,
  font: "a",
});
const column = (x, y, lines, pitch = 12) => lines.map((text, i) => at(x, y - i * pitch, text));

test("the cells of a table stay apart, and a cell keeps its lines", () => {
  const page = [
    at(50, 700, "pompe"),
    ...column(150, 700, ["à chaleur de", "grande taille"]),
    at(50, 676, "perte"),
    at(150, 676, "de chaleur"),
    at(50, 664, "de charge"),
    at(150, 664, "faible"),
  ];
  expect(layOut([page]).split("\n\n")).toEqual([
    "pompe",
    "à chaleur de\ngrande taille",
    "perte",
    "de chaleur",
    "de charge",
    "faible\n\f",
  ]);
});

test("columns are read down, in whatever order they were written", () => {
  const left = column(50, 700, ["Il faut poser une pompe", "à chaleur car la perte"]);
  const right = column(200, 700, [
    "de chaleur est très forte",
    "dans cette vieille maison froide.",
  ]);
  const text = `${[...left, ...right].map((each) => each.text).join("\n")}\n\f`;
  expect(layOut([[...left, ...right]])).toBe(text);
  expect(layOut([[left[0], right[0], left[1], right[1]]])).toBe(text);
});

test("a sentence runs past the notes and the margins, which keep their page", () => {
  const margins = (n) => [
    at(50, 800, `Guide, page ${n}`, 8),
    at(50, 30, "Tous droits réservés", 8),
  ];
  const pages = [
    [...margins(1), at(50, 100, "Il faut poser une pompe"), at(50, 70, "Voir le plan.", 8)],
    [...margins(2), at(50, 750, "à chaleur.")],
  ];
  expect(layOut(pages)).toBe("Voir le plan.\n\nIl faut poser une pompe\n\fà chaleur.\n\f");
});

test("text that opens several pages is kept if it does not stand apart", () => {
  const page = () => column(50, 700, ["Une pompe", "tourne."]);
  expect(layOut([page(), page()]).match(/pompe/g)).toHaveLength(2);
});

test("items with space between them are not taken for a wide pitch", () => {
  const page = [
    ...column(50, 700, ["Un texte de", "deux lignes."]),
    ...column(50, 660, ["Pompe", "Vanne", "Tube"], 20),
  ];
  expect(layOut([page])).toBe("Un texte de\ndeux lignes.\n\nPompe\n\nVanne\n\nTube\n\f");
});

test.each([
  ["chaleur", "12", "chaleur¹²"],
  ["de 30 m", "2", "de 30 m²"],
  ["le XIX", "e", "le XIXe"],
  ["chaleur", "a", "chaleur"],
  ["chaleur", "*", "chaleur"],
])("%s with a raised %s gives %s", (word, mark, text) => {
  expect(layOut([[at(50, 700, word), at(50 + 5 * word.length, 704, mark, 7)]])).toBe(`${text}\n\f`);
});

test("TeX's accents join their letters", () => {
  expect(layOut([[at(50, 700, "fran¸cais, lec¸on, d´ej`a, maˆıtre")]])).toBe(
    "français, leçon, déjà, maître\n\f",
  );
});

test.each([
  ["le syst\u00cbme d\u00edanalyse", "le système d’analyse"],
  [
    "une dé\x1cnition su\x1esante pour les textes écrits",
    "une définition suffisante pour les textes écrits",
  ],
])("a font that gives %j is mended", (text, mended) => {
  const fragment = at(0, 0, text);
  const fonts = checkFonts([[fragment]]);
  expect([fonts.garbled.size, fonts.mend(fragment).text]).toEqual([0, mended]);
});

test("a font whose codes are in the order of their first use is garbled", () => {
  const codes = Array.from({ length: 400 }, (_, i) =>
    String.fromCharCode(33 + ((i * 7) % 15) + (i % 9 ? 0 : i % 31)),
  );
  expect([...checkFonts([[at(0, 0, codes.join(""))]]).garbled]).toEqual(["a"]);
});

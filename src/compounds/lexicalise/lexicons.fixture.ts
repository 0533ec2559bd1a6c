// The examples and the random lexicons of Jacquemin (1991).

/** Lines of `name: size words`. Words are numbered in alphabetical order, which breaks ties. */
function example(lines) {
  const rows = lines.map((line) => {
    const [name, rest] = line.split(": ");
    const [size, ...words] = rest.split(" ");
    return { name, size: Number(size), words };
  });
  const words = [...new Set(rows.flatMap((row) => row.words))].sort((a, b) =>
    a.localeCompare(b, "fr"),
  );
  return {
    words,
    names: rows.map(({ name }) => name),
    weights: words.map(() => 1),
    items: rows.map((row) => ({ size: row.size, words: row.words.map((w) => words.indexOf(w)) })),
  };
}

const FOURTH = [
  "d'état à état: 4 état",
  "d'homme à homme: 4 homme",
  "de place en place: 4 place",
  "faire de la place: 4 faire place",
  "faire de le sur place: 5 faire place",
  "faire état: 2 état faire",
  "faire place: 2 faire place",
  "faire une place: 3 faire place",
  "homme à tout faire: 4 faire homme",
  "homme d'état: 3 état homme",
  "en état: 2 état",
];

export const EXAMPLE_4 = example(FOURTH);
export const EXAMPLE_3 = example([...FOURTH.slice(0, 7), FOURTH[9]]);
export const EXAMPLE_1 = example([
  "art de la guerre: 4 art guerre",
  "être en froid: 3 être froid",
  "grand homme: 2 grand homme",
  "à froid: 2 froid",
  "être en guerre: 3 être guerre",
  "grand place: 2 grand place",
  "à la main: 3 main",
  "être en place: 3 être place",
  "grand temps: 2 grand temps",
  "à temps: 2 temps",
  "être son homme: 3 être homme",
  "Grande Guerre: 2 grand guerre",
  "d'état à état: 4 état",
  "faire de la place: 4 faire place",
  "Guerre Froide: 2 froid guerre",
  "d'homme à homme: 4 homme",
  "faire de le sur place: 5 faire place",
  "homme à tout faire: 4 faire homme",
  "de place en place: 4 place",
  "faire état: 2 état faire",
  "homme d'état: 3 état homme",
  "de temps en temps: 4 temps",
  "faire froid: 2 faire froid",
  "homme de l'art: 4 art homme",
  "en état: 2 état",
  "faire la guerre: 3 faire guerre",
  "homme de main: 3 homme main",
  "état de guerre: 3 état guerre",
  "faire place: 2 faire place",
  "main dans la main: 4 main",
  "état de l'art: 4 art état",
  "faire son temps: 3 faire temps",
  "place d'art: 3 art place",
  "être dans les temps: 4 être temps",
  "faire une place: 3 faire place",
  "se faire la main: 4 faire main",
  "être dans tous ses états: 5 état être",
  "grand art: 2 art grand",
  "temps froid: 2 froid temps",
  "être en état: 3 état être",
  "grand froid: 2 froid grand",
]);

/** Figure 47: the percentage of compounds of each size, from 2 to 10. */
const SIZES = [33, 33, 14, 5, 5, 4, 3, 2, 1].flatMap((share, i) => Array(share).fill(i + 2));

/** The figure does not define its coefficient. This ratio to the deviation fits figure 48's bounds. */
const SPREAD_PER_DEVIATION = 1.6;

/** A compound draws as many words as its size: evenly, or by a normal law of coefficient `spread`. */
export function randomLexicon({ seed, words, spread = 0, rules = 4000 }) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const draw = () => {
    const word = Math.floor(
      spread ? words / 2 + (spread / SPREAD_PER_DEVIATION) * normal() : words * random(),
    );
    return word >= 0 && word < words ? word : draw();
  };
  return {
    weights: Array(words).fill(1),
    items: Array.from({ length: rules }, () => {
      const size = SIZES[Math.floor(random() * SIZES.length)];
      return { size, words: [...new Set(Array.from({ length: size }, draw))] };
    }),
  };
}

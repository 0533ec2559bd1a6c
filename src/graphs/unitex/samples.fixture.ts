// Small files of our own, compiled by Unitex 3.3.
import { grf } from "../grf.fixture.ts";

export const DELAF = `zorg,.N+Alien:ms
zorgs,zorg.N+Alien:mp
zorgal,.A:ms
zorgaux,zorgal.A:mp
bases lunaires,base lunaire.N+Lieu:fp
porte avions,porte-avion.N:mp
`;

/** DELAF, in the old layout and in the compact one. */
export const BINS = [
  "AAABDYADAGIAABUAcAAAdQB6AADHgAEAYQAAHIABAHMAACOAAQBlAAAqgAEAcwAAMYABACAAADiAAQBsAAA/gAEAdQAARoABAG4AAE2AAQBhAABUgAEAaQAAW4ABAHIAAGKAAQBlAABpgAEAcwAAcAAAAAAEgAEAbwAAfIABAHIAAIOAAQB0AACKgAEAZQAAkYABACAAAJiAAQBhAACfgAEAdgAApoABAGkAAK2AAQBvAAC0gAEAbgAAu4ABAHMAAMIAAAAABYABAG8AAM6AAQByAADVgAEAZwAA3AACAAAAAGEAAOsAcwABCIACAGwAAPcAdQAA/AAAAAACgAEAeAABAwAAAAADAAAAAAE=",
  "AQEDAwMAAAByAQQCcwkCZQsCcg4CaRECYRQCbhcCdRoCbB0CICACcyMCZSYCcykCYSwBBQJzMgJuNAJvNwJpOgJ2PQJhQAIgQwJlRgJ0SQJyTAJvTwECAQMCeFcEbFV1WQEBBQBhXHNhAmdjAnJpAm9sBmIvcFJ6bwAAAAA=",
];

export const INF = `0000000006
.N+Alien:ms
1.N+Alien:mp
.A:ms
2l.A:mp
1 1.N+Lieu:fp
0-1.N:mp
`;

/** `<E>/[ > :Number > "km"+mètres > <E>/]`, where Number is `<NB>`. */
export const FST2 = `0000000002
-1 Size
: 1 1 
: -2 2 
: 3 3 2 3 
: 4 4 
t 
f 
-2 Number
: 5 1 
t 
f 
%<E>
%<E>/[
@km
%mètres
%<E>/]
%<NB>
f
`;

/** A language folder with one of everything. */
export const FOLDER = {
  "Alphabet.txt": [..."abcdefghijklmnopqrstuvwxyzéè"]
    .map((each) => each.toUpperCase() + each)
    .join("\n"),
  "Dela/words.bin": BINS[1],
  "Dela/words.inf": INF,
  "Dela/mine.dic": "blorbal,N4+Alien\n",
  "Inflection/N4.grf": grf("<E>/:ms | Lux/:mp"),
  "Graphs/Shared/Alien.grf": grf("<N+Alien>"),
  "Graphs/Crew.grf": grf("<E>/{ > <NB> > ::Shared:Alien > <E>/,.Crew}"),
  "Graphs/Size.fst2": FST2,
  "Graphs/Landing.grf": grf("<E>/{ > <Crew> > de > les > <N+Lieu> > <E>/,.Landing+Event}"),
  "Graphs/Preprocessing/Replace/Replace.grf": grf("des/de les"),
  "CasSys/news.csc":
    '"Crew.fst2" Merge Enabled 1 0\n"Size.fst2" Merge Disabled 1 0\n"/Landing.fst2" Merge Enabled 1 0\n',
};

export const NEWS = "Voici 3 zorgs des bases lunaires, et 2 blorbaux à 5 km.";

/** A dictionary of every form that takes one of the letters of each place, or ends before. All have the first line of the .inf. */
export function product(places) {
  const bytesOf = (number, width) =>
    Array.from({ length: width }, (_, i) => (number >> (8 * (width - 1 - i))) & 255);
  const states = [];
  for (const letters of [...places, ""]) {
    const next = 4 + states.length + 5 + 5 * letters.length;
    states.push(...bytesOf(letters.length, 2), 0, 0, 0);
    for (const letter of letters)
      states.push(...bytesOf(letter.charCodeAt(0), 2), ...bytesOf(next, 3));
  }
  return String.fromCharCode(...bytesOf(4 + states.length, 4), ...states);
}

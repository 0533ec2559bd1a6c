// Where Unitex keeps things. A language folder has Alphabet.txt, Dela, Inflection, Graphs and CasSys.

/** What Unitex itself runs, and no user searches for. */
const RESOURCE = /^(?:Dela|Inflection|Elag|Graphs\/(?:Preprocessing|Normalization))\//;
/** How far above a file its language folder may be. */
const MOST_LEVELS = 4;

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function stemOf(path: string): string {
  return path.replace(/\.\w+$/, "");
}

/** `folder` ends with a slash or is empty. */
export function joined(folder: string, relative: string): string {
  const parts = folder.split("/").slice(0, -1);
  for (const part of relative.split(/[:\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** The folder of a file, then those above it. */
export function foldersAround(path: string): string[] {
  return Array.from({ length: MOST_LEVELS + 1 }, (_, level) =>
    folderOf(joined(folderOf(path), `${"../".repeat(level)}-`)),
  );
}

/** The language folder among some paths. */
export function homeOf(paths: readonly string[]): string | undefined {
  const alphabet = paths
    .filter((path) => nameOf(path) === "Alphabet.txt")
    .sort((a, b) => a.length - b.length)[0];
  return alphabet === undefined ? undefined : folderOf(alphabet);
}

export function isResource(path: string, home: string | undefined): boolean {
  return home !== undefined && path.startsWith(home) && RESOURCE.test(path.slice(home.length));
}

/** Without what is never run, and without the compiled graphs whose sources are there. */
export function usefulFiles(paths: readonly string[]): string[] {
  const home = homeOf(paths);
  const all = new Set(paths);
  const isUnused = (path: string): boolean =>
    home !== undefined &&
    /^(?:Elag|Corpus|Graphs\/Normalization)\/|_snt\/|\/tagger_data_/.test(path.slice(home.length));
  return paths.filter(
    (path) => !isUnused(path) && !(/\.fst2$/i.test(path) && all.has(`${stemOf(path)}.grf`)),
  );
}

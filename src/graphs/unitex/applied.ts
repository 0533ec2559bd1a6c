// Which of a project's dictionaries apply.
import type { SourceFile } from "../../compounds/compile/sources.ts";
import type { Report } from "../../compounds/diagnostic.ts";
import { t } from "../../text/messages/messages.ts";
import { withExtension } from "../settings.ts";
import { isResource, nameOf, stemOf } from "./folder.ts";
import { dictionaryType } from "./inflect.ts";

/** All but the compiled copy of one that has its source. Of a language folder's own, those that its lists name. */
export function applied(
  files: readonly SourceFile[],
  home: string | undefined,
  report: Report,
): SourceFile[] {
  const dictionaries = [...withExtension(files, ".dic"), ...withExtension(files, ".bin")];
  const paths = dictionaries.map(({ path }) => path);
  const all = dictionaries.filter(
    ({ path }) => !/\.bin$/i.test(path) || !paths.includes(`${stemOf(path)}.dic`),
  );
  const dela = `${home}Dela/`;
  const lists = withExtension(files, "_dic.def");
  // One that comes twice is in the folder, and was also asked for by its path.
  const named = new Set(paths.filter((path, i) => paths.indexOf(path) < i).map(stemOf));
  for (const { path: file, text } of lists) {
    for (const { 0: line, index: from } of text.matchAll(/\S.*/g)) {
      const name = line.trim();
      named.add(dela + stemOf(name));
      if (all.some(({ path }) => stemOf(path) === dela + stemOf(name))) continue;
      const cause = /\.fst2$/i.test(name)
        ? t`is a graph, and dictionary graphs are not run`
        : t`is not in Dela`;
      report.warn("unsupported", { file, from, to: from + name.length }, `${name} ${cause}`);
    }
  }
  const isApplied = ({ path, text }: SourceFile): boolean => {
    if (lists.length === 0 || !isResource(path, home) || named.has(stemOf(path))) return true;
    if (!path.startsWith(dela) || !/\.dic$/i.test(path) || dictionaryType(text) !== "delas")
      return false;
    // Unitex lists only what is compiled, so the lists say nothing of a DELAS that it has not inflected yet.
    const delaf = all.find((other) => isDelafOf(other.path, path));
    if (delaf)
      report.warn(
        "unsupported",
        { file: path, from: 0, to: 0 },
        t`this DELAS is left out, since ${nameOf(delaf.path)} holds its forms; name it in user_dic.def to have it inflected again`,
      );
    return !delaf;
  };
  return all.filter(isApplied);
}

/** Unitex writes mine.dic to mineflx.dic, and people rename DELAS-x.dic to DELAF-x.dic. */
function isDelafOf(delaf: string, delas: string): boolean {
  const [made, source] = [delaf, delas].map((path) => nameOf(stemOf(path)).toLowerCase());
  return made !== source && [`${source}flx`, source!.replace("delas", "delaf")].includes(made!);
}

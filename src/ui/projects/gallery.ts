import { named } from "../../text/messages/messages.ts";
import { CORPUS_FOLDER, MANIFEST, type Project } from "../../project/project.ts";

// The example projects of grammars/. Their files are fetched only when one is opened, and
// those that its manifest lists as `first` come first.
const ROOT = "../../../grammars/";
const MANIFESTS = import.meta.glob<Pick<Project, "name" | "description"> & { first?: string[] }>(
  "../../../grammars/*/grappe.json",
  { eager: true, import: "default" },
);
const TEXTS = import.meta.glob<string>(
  [
    "../../../grammars/*/**/*.{rules,terms,graphs,grf,csc,dic,table,template,xmg,transfer,glossary}",
    "../../../grammars/*/corpus/*.txt",
  ],
  { query: "?raw", import: "default" },
);

export const STARTER = "workplace-hazards";

export async function loadExample(id: string): Promise<Project> {
  const folder = `${ROOT}${id}/`;
  const entries = await Promise.all(
    Object.entries(TEXTS)
      .filter(([path]) => path.startsWith(folder))
      .map(async ([path, load]) => ({ path: path.slice(folder.length), text: await load() })),
  );
  const { name, description, first = [] } = MANIFESTS[folder + MANIFEST]!;
  const rank = (path: string): number =>
    first.includes(path) ? first.indexOf(path) : first.length;
  const inCorpus = ({ path }: { path: string }): boolean => path.startsWith(CORPUS_FOLDER);
  return {
    name,
    description,
    files: entries.filter((entry) => !inCorpus(entry)).sort((a, b) => rank(a.path) - rank(b.path)),
    documents: entries
      .filter(inCorpus)
      .map(({ path, text }) => ({ name: path.slice(CORPUS_FOLDER.length), text })),
  };
}

/** An example keeps its English name, by which it is known in any language of the page. */
export function titleOfProject(name: string): string {
  return GALLERY.some((example) => example.name === name) ? named(name) : name;
}

export const GALLERY = Object.entries(MANIFESTS)
  .map(([path, manifest]) => ({ ...manifest, id: path.slice(ROOT.length, -MANIFEST.length - 1) }))
  .sort((a, b) => Number(b.id === STARTER) - Number(a.id === STARTER));

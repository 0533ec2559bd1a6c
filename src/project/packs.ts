/** The codes of the language packs that were built with this code. */
export const PACKS = Object.keys(import.meta.glob("../../grammars/*/language.yaml")).map((path) =>
  path.split("/").at(-2)!,
);

import { po } from "gettext-parser";
import type { Plugin } from "vite";

/** Imports a gettext catalogue as pairs of a message and its translation. */
export function catalogues(): Plugin {
  return {
    name: "catalogues",
    transform(text, id) {
      if (!id.endsWith(".po")) return undefined;
      const entries = Object.values(po.parse(text).translations[""]!).flatMap(
        ({ msgid, msgstr }) => (msgid ? [[msgid, msgstr[0]]] : []),
      );
      return { code: `export default ${JSON.stringify(entries)};`, map: null, moduleType: "js" };
    },
  };
}

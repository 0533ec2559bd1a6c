import type { Status } from "../../compounds/terms/concept.ts";
import { outermost, textOf, type XmlElement } from "./element.ts";
import { readStatus } from "./statuses.ts";
import { categoryOf, isStatus, sectionOf } from "./tbx.ts";
import { DCA, leaf, type TbxStyle } from "./tbx-write.ts";

const MODULES = "http://www.tbxinfo.net/ns/";

/** The version, the style and the habits of a file, for additions to follow. */
export function styleOf(
  root: XmlElement,
): TbxStyle & { value(status: Status, category: string): string } {
  const prefix = root.name.slice(0, -root.local.length);
  const term = outermost(root, ({ local }) => local === "term")[0];
  const section = term ? sectionOf(term).local : "";
  const old = section === "tig" || section === "ntig" || root.local.toLowerCase() === "martif";
  const dct = root.attributes.style?.value === "dct";
  const stated = outermost(root, isStatus);
  const spellings = new Map(stated.map((one) => [textOf(one).trim(), categoryOf(one)]));
  const spacing = root.content[0];

  const category = (
    element: string,
    module: string,
    type: string,
    text: string,
    more = {},
  ): string => {
    if (!dct) return leaf(prefix + element, text, { type, ...more });
    const declared = Object.values(root.attributes).find(({ value }) => value === MODULES + module);
    const declaration = declared ? {} : { [`xmlns:${module}`]: MODULES + module };
    return leaf(`${declared?.local ?? module}:${type}`, text, { ...declaration, ...more });
  };

  const value = (status: Status, type: string): string =>
    [...spellings].find(([text, of]) => of === type && readStatus(text) === status)?.[0] ??
    (type === "termStatus"
      ? {
          preferred: "preferred",
          admitted: "admitted",
          deprecated: "notRecommended",
          superseded: "obsolete",
        }[status]
      : `${status}Term${type === "normativeAuthorization" ? "" : "-admn-sts"}`);

  return {
    ...DCA,
    ...(old && {
      entry: "termEntry",
      language: "langSet",
      term: section === "ntig" ? ["ntig", "termGrp"] : ["tig"],
    }),
    prefix,
    indent: (typeof spacing === "string" && /\n([ \t]+)$/.exec(spacing)?.[1]) || DCA.indent,
    value,
    status(status) {
      const type = stated[0] && !dct ? categoryOf(stated[0]) : "administrativeStatus";
      // The first TBX-Min has an element of its own.
      if (stated[0]?.local === "termStatus")
        return leaf(stated[0].name, value(status, "termStatus"));
      return category("termNote", "min", type, value(status, type));
    },
    reference(target, text) {
      const small = /^TBX-(Min|Core)$/.test(root.attributes.type?.value ?? "");
      return small
        ? leaf(`${prefix}note`, text)
        : category("ref", "basic", "crossReference", text, { target });
    },
  };
}

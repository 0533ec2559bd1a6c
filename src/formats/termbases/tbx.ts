import type { LabelColumns } from "./termbase.ts";
import type { Tag, XmlVisitor } from "./xml.ts";

/** Every version and style of TBX has `<term>` inside a section for its language. */
export function tbxVisitor(labels: LabelColumns): XmlVisitor {
  let section: string | undefined;
  let term: { tag: Tag; text: string } | undefined;
  return {
    open(tag, language) {
      if (isLanguageSection(tag)) section = tag.attributes.lang?.value ?? language;
      else if (tag.local === "term") term ??= { tag, text: "" };
    },
    text(piece) {
      if (term) term.text += piece;
    },
    close(tag) {
      if (isLanguageSection(tag)) section = undefined;
      if (tag !== term?.tag) return;
      if (section !== undefined) labels.add(term.text, section);
      term = undefined;
    },
  };
}

function isLanguageSection({ local }: Tag): boolean {
  return local === "langSet" || local === "langSec";
}

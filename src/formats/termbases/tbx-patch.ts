import { groupBy } from "../../text/multimap.ts";
import type { Change } from "./difference.ts";
import { allElements, outermost, textOf, type XmlElement } from "./element.ts";
import type { Entry } from "./entry.ts";
import { freshId, Names } from "./ids.ts";
import type { Losses } from "./losses.ts";
import { styleOf } from "./tbx-style.ts";
import { escapeText, TbxWriter } from "./tbx-write.ts";
import { categoryOf, isLanguageSection, isStatus, sectionOf, xmlName } from "./tbx.ts";
import { primarySubtag } from "./languages.ts";
import { TermbaseError, type Termbase } from "./termbase.ts";
import { XmlEdits } from "./xml-edits.ts";
import { t } from "../../text/messages/messages.ts";

const EMPTY_ID = /\sid\s*=\s*(""|'')/;
const ENCODING = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])(?!utf-8["'])[^"']*/i;

/** The source's own text, changed only where the concepts have changed. */
export function patchTbx(termbase: Termbase, changes: Change[], losses: Losses): string {
  const { source, entries = [] } = termbase;
  const root = termbase.root!;
  const elements = allElements(root);
  const style = styleOf(root);
  const edits = new XmlEdits(source.text);
  const names = new Names(elements.map(({ attributes }) => attributes.id?.value));
  const model = entries.find(({ id }) => id)?.element!.attributes.id!.value;
  const ids = new Map(entries.map((entry) => [entry, entry.element!.attributes.id?.value]));

  const idOf = (entry: Entry): string => {
    const known = ids.get(entry);
    if (known) return known;
    const id = names.claim(xmlName(entry.id ?? freshId(entry, model)));
    ids.set(entry, id);
    const withId = (tag: string): string => `${tag.replace(EMPTY_ID, "").slice(0, -1)} id="${id}">`;
    if (entry.element) edits.editStartTag(entry.element, withId);
    return id;
  };

  const language = changes.flatMap(({ added }) => added)[0]?.language ?? "";
  const writer = new TbxWriter(style, idOf, primarySubtag(language), losses);
  const removed: XmlElement[] = [];

  for (const change of changes.filter(({ fresh }) => !fresh)) {
    for (const { term, was } of change.edited) {
      const element = term.element!;
      if (term.text !== was.text) edits.setContent(element, escapeText(term.text));
      if (term.status === was.status) continue;
      const stated = outermost(sectionOf(element), isStatus);
      if (term.status && stated.length === 0)
        edits.insert("after", element, [style.status(term.status)]);
      for (const one of stated) {
        if (term.status) edits.setContent(one, style.value(term.status, categoryOf(one)));
        else removed.push(one.parent!.local === "termNoteGrp" ? one.parent! : one);
      }
    }
    removed.push(...addAndRemove(change, writer, edits, losses));
  }

  const added = changes.flatMap(({ fresh, entry }) => (fresh ? writer.entry(entry) : []));
  const last = entries.at(-1)?.element;
  if (last) edits.insert("after", last, added);
  else if (added.length > 0)
    throw new TermbaseError(t`${source.name} has no entry to add others to`);

  for (const element of removed) edits.remove(element);
  unlink(elements, removed, edits, losses);
  return edits.apply().replace(ENCODING, "$1UTF-8");
}

/** Returns the elements to remove. */
function addAndRemove(
  change: Change,
  writer: TbxWriter,
  edits: XmlEdits,
  losses: Losses,
): XmlElement[] {
  const { entry, added, broader } = change;
  const element = entry.element!;
  const sections = isLanguageSection(element) ? [element] : outermost(element, isLanguageSection);
  const termsIn = (section: XmlElement): XmlElement[] =>
    outermost(section, ({ local }) => local === "term").map(sectionOf);
  const gone = change.removed.map((term) => sectionOf(term.element!));
  if (sections.length === 0)
    throw new TermbaseError(t`the entry ${entry.id ?? ""} has no language section`);

  edits.insert(
    "before",
    sections[0]!,
    broader.map((link) => writer.broader(link)),
  );
  const homes: (XmlElement | undefined)[] = [];
  for (const [language, terms] of groupBy(added, (term) => term.language)) {
    const home = sections.find(
      (one) => (one.attributes.lang?.value ?? one.language) === language && termsIn(one).length > 0,
    );
    homes.push(home);
    if (home)
      edits.insert(
        "after",
        termsIn(home).at(-1)!,
        terms.flatMap((term) => writer.term(term)),
      );
    else edits.insert("after", sections.at(-1)!, writer.section(language, terms));
  }

  // The schema allows no section without a term.
  const emptied = sections.filter((one) => {
    const terms = termsIn(one);
    return !homes.includes(one) && terms.length > 0 && terms.every((term) => gone.includes(term));
  });
  for (const section of emptied)
    losses.add(t`a language section goes with its last term`, entry.id ?? section.language);
  return [...gone, ...emptied];
}

/** The schema allows no reference to what is gone. */
function unlink(
  elements: XmlElement[],
  removed: XmlElement[],
  edits: XmlEdits,
  losses: Losses,
): void {
  const gone = new Set(removed.flatMap((one) => allElements(one)));
  const ids = new Set([...gone].flatMap(({ attributes }) => attributes.id?.value ?? []));
  for (const element of elements) {
    if (gone.has(element) || !ids.has(element.attributes.target?.value ?? "")) continue;
    losses.add(t`a link to a removed term is removed too`, textOf(element));
    if (categoryOf(element) === "crossReference") edits.remove(element);
    else edits.editStartTag(element, (tag) => tag.replace(/\starget\s*=\s*("[^"]*"|'[^']*')/, ""));
  }
}

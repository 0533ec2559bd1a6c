import type { Sources } from "../../compounds/compile/sources.ts";
import { insertion, type TextEdit } from "./edits.ts";
import { appended } from "./home.ts";

/** The edit that switches a family on or off. It changes the statement in force, if that is the user's. */
export function switchFamily(sources: Sources, title: string, on: boolean): TextEdit[] {
  const statement = `@${on ? "on" : "off"} ${JSON.stringify(title)};`;
  for (const { path, switches } of sources.files) {
    const ruling = switches.findLast(({ family }) => family.text === title);
    if (!ruling || sources.builtIn.has(path)) continue;
    if (ruling.on === on) return [];
    const shared = switches.some((each) => each !== ruling && each.span.from === ruling.span.from);
    return [
      shared
        ? insertion(path, ruling.span.to, `\n${statement}`)
        : { ...ruling.span, insert: statement },
    ];
  }
  return [appended(sources, statement)];
}

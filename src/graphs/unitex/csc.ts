// A cascade has a graph on each line: "Dates/day.fst2" Merge Enabled 1 0
import type { Span } from "../../compounds/diagnostic.ts";
import { Misread } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";

export interface StageLine {
  /** Without its extension, and from the folder Graphs if the file has it from the root of a disk. */
  path: string;
  mode: "merge" | "replace";
  /** How often it is applied at most. It stops when the text stays the same. */
  times: number;
  span: Span;
}

/** For `*`. A graph that goes on longer is rewriting its own output. */
const MOST_TIMES = 30;
const LINE =
  /^(?:"([^"]+)"|(\S+))\s+(M|Merge|R|Replace)\b(?:\s+(Enabled|Disabled))?(?:\s+(\d+|\*))?(?:\s+([01@]))?\s*(?:#.*)?$/i;

/** Those that are enabled. */
export function readCsc(file: string, text: string): StageLine[] {
  return [...text.matchAll(/^[^\S\r\n]*([^#\s].*)/gm)].flatMap(
    ({ 0: whole, 1: line, index: from }): StageLine[] => {
      const span = { file, from, to: from + whole.length };
      const [, quoted, plain, mode, state = "", times = "1", generic = "0"] =
        LINE.exec(line!) ?? [];
      if (!mode)
        throw new Misread(
          "syntax",
          span,
          t`a stage is written "graph.fst2" Merge Enabled 1, or with Replace`,
        );
      if (/^d/i.test(state)) return [];
      if (generic !== "0")
        throw new Misread(
          "unsupported",
          span,
          t`generalisation graphs are not run; disable this stage`,
        );
      const path = (quoted ?? plain!)
        .normalize()
        .replaceAll("\\", "/")
        .replace(/^(?:.*\/Graphs)?\/|\.(?:fst2|grf)$/gi, "");
      return [
        {
          path,
          mode: /^m/i.test(mode) ? "merge" : "replace",
          times: Math.min(MOST_TIMES, times === "*" ? Infinity : Number(times)),
          span,
        },
      ];
    },
  );
}

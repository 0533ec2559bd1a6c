import type { ReactNode } from "react";
import { chooseTermbase } from "./imports.ts";

/** What a project without terms says. */
export function Start(): ReactNode {
  return (
    <div className="empty">
      <p>
        To start, drop your termbase (TBX, SKOS, a spreadsheet or a plain list) and some texts
        anywhere on the page. Grappe finds the terms and their variants, with no rule to write.
      </p>
      <button onClick={chooseTermbase}>Import terms…</button>
    </div>
  );
}

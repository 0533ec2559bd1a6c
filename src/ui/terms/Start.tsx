import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
import { chooseTermbase } from "./imports.ts";

/** What a project without terms says. */
export function Start(): ReactNode {
  return (
    <div className="empty">
      <p>{t`To start, drop your termbase (TBX, SKOS, a spreadsheet or a plain list) and some texts anywhere on the page. Grappe finds the terms and their variants, with no rule to write.`}</p>
      <button onClick={chooseTermbase}>{t`Import terms…`}</button>
    </div>
  );
}

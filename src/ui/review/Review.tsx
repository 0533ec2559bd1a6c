import { type ReactNode, useState } from "react";
import { t } from "../../text/messages/messages.ts";
import { ASIDE_DELAY, useView } from "../state/use-view.ts";
import { Select } from "../widgets/controls.tsx";
import { languageName } from "../widgets/words.ts";
import { Gaps } from "./Gaps.tsx";
import { Variants } from "./Variants.tsx";
import "../concordance/concordance.css";
import "./review.css";

/** The variants in the corpus, or the labels that a termbase of several languages lacks. */
export function Review(): ReactNode {
  const [to, setTo] = useState("");
  const languages = useView("gapLanguages", [], ASIDE_DELAY)?.value ?? [];
  return (
    <>
      {languages.length > 0 && (
        <div className="bar">
          <Select
            label={t`What to review`}
            value={to}
            options={[
              ["", t`Variants`],
              ...languages.map((code): [string, string] => [
                code,
                t`Missing labels: ${languageName(code)}`,
              ]),
            ]}
            onChange={setTo}
          />
        </div>
      )}
      {languages.includes(to) ? <Gaps key={to} to={to} /> : <Variants />}
    </>
  );
}

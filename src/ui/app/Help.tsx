import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
import { openDialog } from "../widgets/dialogs.ts";
import { Modal } from "../widgets/Modal.tsx";
import { MOD } from "../widgets/words.ts";
import { COMMANDS } from "./commands.ts";
import { LOCALE, TUTORIAL } from "../state/locale.ts";

const NOTATION = [
  [t`<name> -> pompe à chaleur;`, t`A rule. A word stands for all its forms`],
  ["chaud{A, f, p}", t`Category, gender, number; v for any`],
  ["chaud{A, a1, a1}", t`Agrees with term 1`],
  ["{N, !1, !1} …", t`The term takes its features from term 1`],
  ["(eau + gaz)  très?", t`A choice; an optional term`],
  [t`<>{A}  <other rule>`, t`Any adjective; a call`],
  ["[NAdj +1 -2 ?3]", t`Variants accepted, refused, doubted`],
  ["NAdj (1) !x !y -> !x non !y;", t`A metarule: column 1 of table NAdj`],
  [t`@accept <name> "…";`, t`An example, checked on every edit`],
];

export function Help(): ReactNode {
  const keyed = Object.values(COMMANDS).flatMap((actions) => actions.filter(({ keys }) => keys));
  const shortcuts = [
    { title: t`All commands`, keys: `${MOD}+K` },
    { title: t`Complete`, keys: t`Ctrl+Space` },
    ...keyed,
  ];
  return (
    <Modal title={t`Help`} wide onClose={() => openDialog(undefined)}>
      <p>{t`Drop a termbase and some texts to start: Overview says what was found, Review takes your decisions on the variants, and Export gives the termbase back with them.`}</p>
      <p>{t`The grammar on the left describes terms and their variants. The corpus on the right is analysed again as you type. Click a highlight to see its tree, or select any words to learn why they do not match. Your work stays in this browser; export it to keep a copy.`}</p>
      <p className="inline">
        <a href={TUTORIAL} target="_blank">{t`Follow the tutorial`}</a>
        <a href="manual/index.html" target="_blank">{t`Read the manual`}</a>
        {LOCALE !== "en" && <small>{t`This translation was written by a language model.`}</small>}
      </p>
      <div className="help">
        <div>
          <h3>{t`Notation`}</h3>
          <dl>
            {NOTATION.map(([code, meaning]) => (
              <div key={code}>
                <dt>
                  <code>{code}</code>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </div>
        <div>
          <h3>{t`Keys`}</h3>
          <dl>
            {shortcuts.map(({ title, keys }) => (
              <div key={title}>
                <dt>
                  <kbd>{keys}</kbd>
                </dt>
                <dd>{title}</dd>
              </div>
            ))}
          </dl>
        </div>
      </div>
    </Modal>
  );
}

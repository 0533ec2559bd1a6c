import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
import { Menu } from "../widgets/controls.tsx";
import { download } from "../widgets/download.ts";

export function ExportParse({ brackets, conllu }: { brackets: string; conllu: string }): ReactNode {
  const actions = [
    { title: t`Brackets`, run: () => download("structure.txt", [`${brackets}\n`], "text/plain") },
    { title: "CoNLL-U", run: () => download("structure.conllu", [conllu], "text/plain") },
  ];
  return <Menu title={t`Export parse`} actions={actions} />;
}

import type { ReactNode } from "react";
import { isBinary } from "../../../project/source-bytes.ts";
import { t } from "../../../text/messages/messages.ts";
import { grappe } from "../../editor/language.ts";
import type { KindUi } from "../kind-ui.ts";
import { panelOf } from "../panel.tsx";
import { statements } from "../statements.ts";
import { Cascades } from "./Cascades.tsx";
import { GraphEditor } from "./GraphEditor.tsx";
import { Library } from "./Library.tsx";
import { Tables } from "./Tables.tsx";

function Compiled({ path }: { path: string }): ReactNode {
  return (
    <p className="empty">{t`${path} is a compiled dictionary. It is searched as it is, and cannot be edited.`}</p>
  );
}

export default {
  Panel: panelOf({ Library, Tables, Cascades }),
  language: (path) =>
    /\.graphs$/i.test(path) ? statements : /\.template$/i.test(path) ? grappe : [],
  editor: (path) => (/\.grf$/i.test(path) ? GraphEditor : isBinary(path) ? Compiled : undefined),
} satisfies KindUi;

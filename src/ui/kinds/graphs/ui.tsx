import { grappe } from "../../editor/language.ts";
import type { KindUi } from "../kind-ui.ts";
import { panelOf } from "../panel.tsx";
import { statements } from "../statements.ts";
import { GraphEditor } from "./GraphEditor.tsx";
import { Library } from "./Library.tsx";
import { Tables } from "./Tables.tsx";

export default {
  Panel: panelOf({ Library, Tables }),
  language: (path) =>
    /\.graphs$/i.test(path) ? statements : /\.template$/i.test(path) ? grappe : [],
  editor: (path) => (/\.grf$/i.test(path) ? GraphEditor : undefined),
} satisfies KindUi;

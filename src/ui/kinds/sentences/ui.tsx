import type { KindUi } from "../kind-ui.ts";
import { panelOf } from "../panel.tsx";
import { statements } from "../statements.ts";
import { Descriptions } from "./Descriptions.tsx";
import { Parse } from "./Parse.tsx";

export default {
  Panel: panelOf({ Parse, Descriptions }),
  language: () => statements,
} satisfies KindUi;

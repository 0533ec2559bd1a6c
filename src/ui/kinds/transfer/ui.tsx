import type { KindUi } from "../kind-ui.ts";
import { panelOf } from "../panel.tsx";
import { statements } from "../statements.ts";
import { Matches } from "./Matches.tsx";
import { Steps } from "./Steps.tsx";
import { Structure } from "./Structure.tsx";

export default {
  Panel: panelOf({ Steps, Structure, Matches }),
  language: (path) => (/\.glossary$/i.test(path) ? [] : statements),
} satisfies KindUi;

// All that the corpus can be shown without. It is loaded just after, by use-panels.ts.
export { Changes } from "../concordance/Changes.tsx";
export { Concordance } from "../concordance/Concordance.tsx";
export { FamilyChart } from "../concordance/FamilyChart.tsx";
export { Debugger } from "../debugger/Debugger.tsx";
export { EditorPane } from "../editor/EditorPane.tsx";
export { Lexicalisation } from "../lexicalisation/Lexicalisation.tsx";
export { Overview } from "../overview/Overview.tsx";
export { Review } from "../review/Review.tsx";
export { GrammarPane } from "../rules/GrammarPane.tsx";
export { Terms } from "../terms/Terms.tsx";
export { Inspector } from "../tree/Inspector.tsx";
export { Overlays } from "./Overlays.tsx";
export { TopBar } from "./TopBar.tsx";

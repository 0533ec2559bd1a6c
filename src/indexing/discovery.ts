// What the command line loads on demand.
export { CandidateCounter } from "./candidates.ts";
export { minimalPhrases } from "./front/chunks.ts";
export { regroupNegation, regroupVerbs } from "./front/regroup.ts";
export { sydoLine } from "./front/sydo.ts";
export { Tagger } from "./front/tagger.ts";
export { accuracy, train, writeModel } from "./front/train.ts";
export { rank } from "./ranking.ts";

// What the command line loads on demand.
export { minimalPhrases } from "./front/chunks.ts";
export { regroupNegation, regroupVerbs } from "./front/regroup.ts";
export { sydoLine } from "./front/sydo.ts";
export { Tagger } from "./front/tagger.ts";
export { accuracy, train, writeModel } from "./front/train.ts";
export { generalLanguage } from "./general-language.ts";
export { Pool } from "./pool.ts";
export { Ranking } from "./ranking.ts";

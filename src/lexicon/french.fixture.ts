import { languagesIn } from "../cli/languages.ts";

export const language = languagesIn(new URL("../../public/lexicons/", import.meta.url));
export const french = language("fr");

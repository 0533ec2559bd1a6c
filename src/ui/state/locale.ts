import { preferences } from "./preferences.ts";

export const LOCALES = ["en", "fr"];

/** The language of the page: the user's choice, or the first of the browser's that Grappe speaks. It holds until a reload. */
export const LOCALE =
  [preferences.getItem("locale"), ...navigator.languages.map((tag) => tag.slice(0, 2))].find(
    (code): code is string => LOCALES.includes(code!),
  ) ?? "en";

export const TUTORIAL = LOCALE === "fr" ? "manual/tutoriel.html" : "manual/tutorial.html";

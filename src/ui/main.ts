import "./styles/theme.css";
import "./styles/base.css";
import { LOCALE } from "./state/locale.ts";

// Modules choose their words as they load, so the catalogue comes first.
document.documentElement.lang = LOCALE;
if (LOCALE === "fr") (await import("../text/messages/french.ts")).speakFrench();
await import("./start.ts");

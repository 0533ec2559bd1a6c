import { LanguageSupport, LRLanguage } from "@codemirror/language";
import { styleTags, tags } from "@lezer/highlight";
import { parser } from "../../statements/tokens.grammar";
import { syntaxColours } from "../editor/language.ts";

/** Highlighting for the notations beside that of the terms. */
export const statements = new LanguageSupport(
  LRLanguage.define({
    parser: parser.configure({
      props: [
        styleTags({
          Directive: tags.keyword,
          Variable: tags.variableName,
          Number: tags.labelName,
          String: tags.string,
          "Square/Name": tags.propertyName,
          "Sign End ( ) [ ] { }": tags.punctuation,
          "LineComment BlockComment": tags.comment,
        }),
      ],
    }),
    languageData: { commentTokens: { line: "//", block: { open: "/*", close: "*/" } } },
  }),
  syntaxColours,
);

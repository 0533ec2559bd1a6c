import {
  foldNodeProp,
  HighlightStyle,
  indentNodeProp,
  LanguageSupport,
  LRLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { styleTags, tags } from "@lezer/highlight";
import { parser } from "../../compounds/notation/notation.grammar";

const notation = LRLanguage.define({
  name: "grappe",
  parser: parser.configure({
    props: [
      styleTags({
        "Rule/RuleName": tags.definition(tags.className),
        "RuleName AnyWord": tags.className,
        "Structure/Word ColumnName/Number TableName/Word Column/Number Cell/Number Mark/...":
          tags.labelName,
        "Value FeatureName/... Sign/...": tags.propertyName,
        "Agreement Substitution Elision/...": tags.special(tags.propertyName),
        "Variable Parameter ~ Lookup/Word Metatransformation/Word DerivedMetarule/Word":
          tags.variableName,
        String: tags.string,
        "Keyword/... Helper/... Accept/... Reject/... ImportKeyword/... LanguageKeyword/... NotationKeyword/...":
          tags.keyword,
        "Arrow DoubleArrow Repeat/...": tags.operator,
        "{ } [ ] ( ) , ;": tags.punctuation,
        "LineComment BlockComment": tags.comment,
      }),
      indentNodeProp.add({
        "Rule Metarule Example": (context) => context.baseIndent + context.unit,
      }),
      foldNodeProp.add({
        "Rule Metarule Example BlockComment": ({ from, to }, { doc }) => ({
          from: doc.lineAt(from).to,
          to,
        }),
      }),
    ],
  }),
  languageData: {
    commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
    closeBrackets: { brackets: ["(", "[", "{", '"'] },
  },
});

const colours = HighlightStyle.define([
  { tag: tags.definition(tags.className), color: "var(--code-rule)", fontWeight: "600" },
  { tag: tags.className, color: "var(--code-rule)" },
  { tag: tags.labelName, color: "var(--code-table)" },
  { tag: tags.propertyName, color: "var(--code-feature)" },
  { tag: tags.special(tags.propertyName), color: "var(--code-index)" },
  { tag: tags.variableName, color: "var(--code-variable)" },
  { tag: tags.string, color: "var(--code-string)" },
  { tag: tags.keyword, color: "var(--code-variable)" },
  { tag: [tags.operator, tags.punctuation], color: "var(--muted)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
]);

/** Shared by every notation. */
export const syntaxColours = syntaxHighlighting(colours);
export const grappe = new LanguageSupport(notation, syntaxColours);

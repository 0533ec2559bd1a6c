import type { SyntaxNode } from "@lezer/common";
import { parser } from "./notation.grammar";
import { TermReader, Unreadable } from "./read-terms.ts";
import { findSyntaxErrors } from "./syntax-errors.ts";
import {
  type CellSyntax,
  emptyFile,
  type FileSyntax,
  type Mark,
  type MetaruleSyntax,
  type RewritingSyntax,
  type RuleSyntax,
} from "./syntax.ts";

/** Reads a source file. A statement with a syntax error is reported and left out; the rest stay. */
export function parseFile(path: string, text: string): FileSyntax {
  const tree = parser.parse(text);
  const errors = findSyntaxErrors(tree, path, text);
  const reader = new TermReader(path, text);
  const file: FileSyntax = { ...emptyFile(path), diagnostics: errors.diagnostics };
  for (let node = tree.topNode.firstChild; node; node = node.nextSibling) {
    try {
      if (errors.statements.has(node.from)) file.broken.push(text.slice(node.from, node.to));
      else readStatement(node, reader, file);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const { code, message, span } = error;
      file.diagnostics.push({ severity: "error", code, message, span, suggestions: [] });
      file.broken.push(text.slice(node.from, node.to));
    }
  }
  return file;
}

function readStatement(node: SyntaxNode, reader: TermReader, file: FileSyntax): void {
  const child = (name: string): SyntaxNode => node.getChild(name)!;
  switch (node.name) {
    case "Declaration":
      file.declarations.push({
        word: reader.name(child("Word")),
        block: reader.block(child("Features")),
        stems: (node.getChild("Stems")?.getChildren("Word") ?? []).map((stem) => reader.name(stem)),
        span: reader.span(node),
      });
      break;
    case "Rule":
      file.rules.push(readRule(node, reader));
      break;
    case "Metarule":
      file.metarules.push({ ...readColumn(node, reader), ...readRewriting(node, reader) });
      break;
    case "DerivedMetarule": {
      const inputs = node.getChildren("ColumnName").map((name) => ({
        table: reader.name(name.getChild("TableName")!),
        column: reader.name(name.getChild("Number")!),
      }));
      file.derived.push({ ...readColumn(node, reader), by: reader.name(child("Word")), inputs });
      break;
    }
    case "Metatransformation": {
      const inputs = node.getChildren("Rewriting").map((each) => readRewriting(each, reader));
      const output = inputs.pop()!;
      file.metatransformations.push({
        name: reader.name(child("Word")),
        inputs,
        output,
        span: reader.span(node),
      });
      break;
    }
    case "Structure":
      file.structures.push({
        table: reader.name(child("Word")),
        body: reader.choice(child("Choice")),
        span: reader.span(node),
      });
      break;
    case "Relation": {
      const keyword = reader.name(child("Keyword")).text;
      file.relations.push({
        kind: keyword === "@suffix" ? "suffixes" : keyword === "@related" ? "related" : "unrelated",
        body: reader.choice(child("Choice")),
      });
      break;
    }
    case "Switch":
      for (const family of node.getChildren("String")) {
        file.switches.push({
          on: reader.name(child("Keyword")).text === "@on",
          family: reader.name(family),
          span: reader.span(node),
        });
      }
      break;
    case "Composition":
      file.depths.push(reader.name(child("Number")));
      break;
    case "Example":
      for (const text of node.getChildren("String")) {
        const accept = node.getChild("Accept") !== null;
        file.examples.push({
          accept,
          rule: reader.name(child("RuleName")),
          text: reader.name(text),
        });
      }
      break;
    case "Import":
      file.imports.push(reader.name(child("String")));
      break;
    case "LanguageChoice":
      file.languages.push(reader.name(child("Word")));
      break;
    case "NotationVersion":
      file.versions.push(reader.name(child("Number")));
      break;
  }
}

function readRule(node: SyntaxNode, reader: TermReader): RuleSyntax {
  const end = node.getChild("EndBlock");
  const abbreviations = end?.getChild("Abbreviations");
  const row = end?.getChild("Row");
  return {
    name: reader.name(node.getChild("RuleName")!),
    helper: node.getChild("Helper") !== null,
    body: reader.choice(node.getChild("Choice")!),
    endBlock: end ? reader.span(end) : undefined,
    abbreviations: ["Word", "String"]
      .flatMap((kind) => abbreviations?.getChildren(kind) ?? [])
      .map((each) => reader.name(each)),
    elisions: (end?.getChild("Elisions")?.getChildren("Elision") ?? []).map((elision) => ({
      kept: elision.getChildren("Number").map((index) => reader.name(index)),
      span: reader.span(elision),
    })),
    row: row
      ? {
          table: reader.name(row.getChild("TableName")!),
          cells: row.getChildren("Cell").map((cell) => readCell(cell, reader)),
          span: reader.span(row),
        }
      : undefined,
    span: reader.span(node),
  };
}

function readCell(node: SyntaxNode, reader: TermReader): CellSyntax {
  return {
    mark: reader.name(node.getChild("Mark")!).text as Mark,
    column: reader.name(node.getChild("Number") ?? node.getChild("*")!),
    parameters: node.getChildren("Choice").map((parameter) => reader.choice(parameter)),
    span: reader.span(node),
  };
}

function readColumn(node: SyntaxNode, reader: TermReader): Omit<MetaruleSyntax, "left" | "right"> {
  const column = node.getChild("Column")!;
  const [title, relation] = [column.getChild("String"), column.getChild("Word")];
  return {
    table: reader.name(node.getChild("TableName")!),
    column: reader.name(column.getChild("Number")!),
    title: title ? reader.name(title).text : undefined,
    relation: relation ? reader.name(relation) : undefined,
    span: reader.span(node),
  };
}

function readRewriting(node: SyntaxNode, reader: TermReader): RewritingSyntax {
  const [left, right] = node.getChildren("Choice").map((side) => reader.choice(side));
  return { left: left!, right: right! };
}

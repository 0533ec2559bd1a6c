import type { Schema } from "../../features/schema.ts";
import { CATEGORY } from "../../features/values.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { t } from "../../text/messages/messages.ts";
import { closest } from "../../text/suggest.ts";
import type { Report } from "../diagnostic.ts";
import { CHOSEN, type Choice, type Pattern, ruleKey, type Term } from "../model.ts";
import type {
  AtomSyntax,
  ChoiceSyntax,
  LookupSyntax,
  Name,
  TermSyntax,
  VariableSyntax,
} from "../notation/syntax.ts";
import { type BlockContext, BlockLinker, type Place } from "./blocks.ts";
import { SPELLINGS, SUBSTITUTE, SYNONYM } from "./lookups.ts";
import { WordLinker } from "./words.ts";

/** How one side of a metarule treats its variables and parameters. */
export interface Side {
  /** `slot` is absent for a variable that stands for a term. */
  variable(name: Name, slot?: number): void;
  parameter(name: Name): void;
  /** The look-ups allowed here besides the usual ones; absent if none is. */
  lookups?: string[];
}

/** The rule names of a grammar. */
export interface RuleNames {
  /** As written, by key. */
  defined: ReadonlyMap<string, string>;
  /** Named in a statement that did not parse, so not worth a second error. */
  doubted: ReadonlySet<string>;
}

/** Turns the syntax of terms into terms, looking up every name. */
export class TermLinker {
  private readonly blocks: BlockLinker;
  private readonly words: WordLinker;

  constructor(
    private readonly schema: Schema,
    vocabulary: Vocabulary,
    private readonly names: RuleNames,
    private readonly report: Report,
  ) {
    this.blocks = new BlockLinker(schema, report);
    this.words = new WordLinker(vocabulary, report);
  }

  /** A rule's body, or a parameter whose agreements are to be read from `place`. */
  term(syntax: TermSyntax, place?: Place): Term {
    // Without a side, variables and parameters are errors, and the result is not used.
    return this.link(syntax, place, undefined) as Term;
  }

  pattern(syntax: TermSyntax, side: Side): Pattern {
    return this.link(syntax, undefined, side);
  }

  private checkRule({ text, span }: Name): void {
    const key = ruleKey(text);
    if (this.names.defined.has(key) || this.names.doubted.has(key)) return;
    const near = closest(text, this.names.defined.values()).map((name) => `<${name}>`);
    this.report.error("unknown-rule", span, t`unknown rule <${text}>`, near);
  }

  private link(syntax: TermSyntax, place: Place | undefined, side: Side | undefined): Pattern {
    const pieces = this.pieces(syntax);
    if (pieces.length === 1) return this.linkPiece(pieces[0]!, place, side);
    return this.linkPiece({ kind: "sequence", terms: pieces, span: syntax.span }, place, side);
  }

  private pieces(syntax: TermSyntax): TermSyntax[] {
    return syntax.kind === "word" || syntax.kind === "quoted" ? this.words.split(syntax) : [syntax];
  }

  private linkPiece(syntax: TermSyntax, place: Place | undefined, side: Side | undefined): Pattern {
    const { span } = syntax;
    const context = (children: number): BlockContext => ({
      place,
      children,
      variable: side?.variable,
    });
    switch (syntax.kind) {
      case "sequence": {
        const pieces = syntax.terms.flatMap((term) => this.pieces(term));
        const size = pieces.length;
        const block = this.blocks.link(syntax.block, context(size));
        const terms = pieces.map((piece, i) => this.linkPiece(piece, { index: i + 1, size }, side));
        return { kind: "sequence", block, terms, span };
      }
      case "choice": {
        const block = this.listHead(syntax, context(CHOSEN));
        return {
          kind: "choice",
          block,
          terms: syntax.terms.map((term) => this.link(term, place, side)),
          span,
        };
      }
      case "repeat":
        return {
          kind: "repeat",
          min: syntax.min,
          max: syntax.max,
          terms: [this.link(syntax.term, place, side)],
          block: [],
          span,
        };
      case "lookup":
        return this.lookup(syntax, context(0), side);
      case "variable":
        return this.variable(syntax, context(0), side);
      default:
        return this.atom(syntax, context(0), side);
    }
  }

  private lookup(
    { text, span, args, block }: LookupSyntax,
    context: BlockContext,
    side: Side | undefined,
  ): Pattern {
    const known = [
      ...this.schema.valueNames(CATEGORY),
      ...SPELLINGS,
      SYNONYM,
      ...(side?.lookups ?? []),
    ];
    if (!side?.lookups)
      this.report.error("misplaced", span, t`a look-up belongs on the right of a metarule`);
    else if (!known.includes(text)) {
      this.report.error(
        "unknown-lookup",
        span,
        text === SUBSTITUTE
          ? t`~subst belongs on the last side of a metatransformation`
          : t`unknown look-up ~${text}: name a category, or one of ${[...SPELLINGS, SYNONYM].join(", ")}`,
      );
    } else if (
      text === SUBSTITUTE ? args.length !== 3 : args.length !== 1 || args[0]!.kind !== "variable"
    ) {
      this.report.error(
        "unknown-lookup",
        span,
        text === SUBSTITUTE
          ? t`~subst takes terms, what to replace in them, and its replacement`
          : t`~${text} takes one variable`,
      );
    }
    return {
      kind: "lookup",
      name: text,
      args: args.map((each) => this.link(each, undefined, side)),
      block: this.blocks.link(block, context),
      span,
    };
  }

  private listHead(syntax: ChoiceSyntax, context: BlockContext): Choice["block"] {
    const block = this.blocks.link(syntax.block, context);
    if (syntax.trailing) return block.map((spec) => spec && { ...spec, from: CHOSEN });
    const idle = block.findIndex(
      (spec) => spec?.agree && !spec.from && !spec.allow && !spec.variable,
    );
    if (idle >= 0) {
      const message = t`this list has no ${this.schema.name(idle)} to agree in; add ! to take it from the chosen term`;
      this.report.warn("lost-agreement", syntax.block!.span, message);
    }
    return block;
  }

  private variable(syntax: VariableSyntax, context: BlockContext, side: Side | undefined): Pattern {
    const { text, span } = syntax;
    if (side) side.variable(syntax);
    else
      this.report.error(
        "unbound-variable",
        span,
        t`${text} is a variable, and only metarules have those`,
      );
    const only = syntax.only && this.term(syntax.only);
    return {
      kind: "variable",
      name: text,
      only,
      block: this.blocks.link(syntax.block, context),
      span,
    };
  }

  private atom(syntax: AtomSyntax, context: BlockContext, side: Side | undefined): Pattern {
    const { text, span } = syntax;
    const errors = this.report.errors;
    const block = this.blocks.link(syntax.block, context);
    switch (syntax.kind) {
      case "any":
        return { kind: "any", block, span };
      case "call":
        this.checkRule(syntax);
        return { kind: "call", rule: ruleKey(text), text, block, span };
      case "parameter":
        if (side) side.parameter(syntax);
        else
          this.report.error(
            "misplaced",
            span,
            t`${text} is a parameter, and only metarules have those`,
          );
        return { kind: "parameter", index: Number(text.slice(1)), block, span };
      default:
        // With a faulty block, the word would be looked up under the wrong category.
        if (this.report.errors > errors) return { kind: "literal", text, block, span };
        return this.words.link(syntax, block);
    }
  }
}

import { type Extracted, joinParagraphs } from "./document.ts";
import { type Look, raisedText, symbolText } from "./look.ts";
import { t } from "../../text/messages/messages.ts";

interface Paragraph {
  text: string;
  /** Its last characters. Reading them from `text` would copy it at every run. */
  end: string;
  /** Raised runs wait for their end, since `[`, `1` and `]` may each be one. */
  raised: string;
}

/** Gathers runs of text into paragraphs. One that opens inside another follows it, so as not to cut its sentence. */
export class Flow {
  private readonly paragraphs: Paragraph[] = [];
  private readonly opened: Paragraph[] = [];
  /** The paragraph that has no end of its own, which the next one continues. */
  private unfinished?: Paragraph;

  open(): void {
    const paragraph = this.unfinished ?? { text: "", end: "", raised: "" };
    if (!this.unfinished) this.paragraphs.push(paragraph);
    this.opened.push(paragraph);
    this.unfinished = undefined;
  }

  close(runsOn = false): void {
    const paragraph = this.opened.pop();
    this.unfinished = runsOn ? paragraph : undefined;
  }

  /** Keeps the next paragraph from continuing the last. */
  separate(): void {
    this.unfinished = undefined;
  }

  /** Outside any paragraph, text is dropped. */
  add(text: string, { hidden, raised, symbol }: Look = {}): void {
    const paragraph = this.opened.at(-1);
    if (!paragraph || hidden || text === "") return;
    const shown = symbol ? symbolText(text) : text;
    if (raised) paragraph.raised += shown;
    else lower(paragraph, shown);
  }

  texts(): string[] {
    return this.paragraphs.map((paragraph) => lower(paragraph, ""));
  }
}

function lower(paragraph: Paragraph, next: string): string {
  const more = (paragraph.raised && raisedText(paragraph.raised, paragraph.end)) + next;
  paragraph.raised = "";
  paragraph.end = (paragraph.end + more).slice(-8);
  return (paragraph.text += more);
}

/** A document of paragraphs, which says so if it has none. */
export function extracted(paragraphs: readonly string[]): Extracted {
  const text = joinParagraphs(paragraphs);
  return { text, ...(text === "" && { warning: t`the document holds no text` }) };
}

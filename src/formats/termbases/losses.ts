import { t } from "../../text/messages/messages.ts";

const SHOWN = 3;

/** Gathers what an export cannot hold, for one warning of each kind. */
export class Losses {
  private readonly cases = new Map<string, Set<string>>();

  add(what: string, example?: string): void {
    const examples = this.cases.get(what) ?? new Set();
    this.cases.set(what, example === undefined ? examples : examples.add(example));
  }

  warnings(): string[] {
    return [...this.cases].map(([what, examples]) => {
      const shown = [...examples].slice(0, SHOWN).map((one) => `"${one.slice(0, 60)}"`);
      const more = examples.size > SHOWN ? t` and ${examples.size - SHOWN} more` : "";
      return shown.length > 0 ? `${what}: ${shown.join(", ")}${more}` : what;
    });
  }
}

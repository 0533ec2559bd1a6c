// The words that Grappe shows. They are English, unless the page has loaded a gettext catalogue.

let spoken = "en";
/** By a message, in which `{0}` stands for its first value. */
let catalogue: ReadonlyMap<string, string> | undefined;

export function speak(code: string, entries: [string, string][]): void {
  [spoken, catalogue] = [code, new Map(entries)];
}

export function locale(): string {
  return spoken;
}

export function messageId(parts: readonly string[]): string {
  return parts.reduce((id, part, i) => `${id}{${i - 1}}${part}`);
}

/** Marks a message. Each needs an entry in `fr.po`. */
export function t(parts: TemplateStringsArray, ...values: unknown[]): string {
  const translation = catalogue?.get(messageId(parts));
  return (
    translation?.replace(/\{(\d)\}/g, (_, i: string) => String(values[Number(i)])) ??
    String.raw({ raw: parts }, ...values)
  );
}

/** A word that programs also read, such as a relation or the title of a family, as it is shown. */
export function named(text: string): string {
  return catalogue?.get(text) ?? text;
}

/** A number with so many decimals, after the mark of the page's language. */
export function decimal(number: number, places: number): string {
  const written = number.toFixed(places);
  return spoken === "fr" ? written.replace(".", ",") : written;
}

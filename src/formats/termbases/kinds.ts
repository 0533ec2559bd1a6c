const EXTENSIONS = new Set(
  "csv tsv tab utf8 xlsx ods tbx ttl rdf skos owl xml nt jsonld".split(" "),
);

/** Whether the name alone says that a file is a termbase. A `.txt` may as well be a corpus. */
export function isTermbaseFile(fileName: string): boolean {
  return EXTENSIONS.has(extensionOf(fileName));
}

export function extensionOf(fileName: string): string {
  return /\.([^./\\]+)$/.exec(fileName)?.[1]?.toLowerCase() ?? "";
}

const TABLES = new Set("csv tsv tab utf8 xlsx ods".split(" "));
const TBX_OR_SKOS = new Set("tbx ttl rdf skos owl nt jsonld".split(" "));

/** Whether the name alone says that a file is a termbase. A `.txt` may as well be a corpus. */
export function isTermbaseFile(fileName: string): boolean {
  return isTableFile(fileName) || isTbxOrSkosFile(fileName) || extensionOf(fileName) === "xml";
}

export function isTableFile(fileName: string): boolean {
  return TABLES.has(extensionOf(fileName));
}

export function isTbxOrSkosFile(fileName: string): boolean {
  return TBX_OR_SKOS.has(extensionOf(fileName));
}

export function extensionOf(fileName: string): string {
  return /\.([^./\\]+)$/.exec(fileName)?.[1]?.toLowerCase() ?? "";
}

// Which files of a folder or a zip count, and in what order.

/** Also what systems and word processors leave beside documents. */
const HIDDEN = /(?:^|\/)(?:\.|~\$|(?:__MACOSX|node_modules|Thumbs\.db|desktop\.ini)(?:\/|$))/i;

export function isHidden(path: string): boolean {
  return HIDDEN.test(path);
}

/** By code unit, so that the order is the same on every machine and in every locale. */
export function sortedPaths(paths: Iterable<string>): string[] {
  return [...paths]
    .map((path) => ({ path, key: path.normalize("NFC") }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ path }) => path);
}

/** Text made safe for the content or the attributes of HTML and XML. */
export function escapeMarkup(text: string): string {
  return xmlCharacters(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** Replaces what XML has no way to write: most control characters, and lone surrogates. */
export function xmlCharacters(text: string): string {
  return text.replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
}

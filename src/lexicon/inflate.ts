const GZIP_MAGIC = 0x1f;

/** A lexicon is stored gzipped, but a host may have recognised that and had the browser undo it. */
export async function inflateLexicon(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  if (bytes[0] !== GZIP_MAGIC) return bytes;
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

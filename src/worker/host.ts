import { Language } from "../lexicon/language.ts";
import type { Host } from "../project/session.ts";
import { t } from "../text/messages/messages.ts";

/** The codes of the packs in grammars/, fixed when the page is built. */
export const PACKS = Object.keys(
  import.meta.glob("../../grammars/*/language.yaml", { query: "?url" }),
).map((path) => path.split("/").at(-2)!);
const GZIP_MAGIC = 0x1f;

export function browserHost(lexicons: string): Host {
  const loading = new Map<string, Promise<Language>>();
  return {
    async loadLanguage(code) {
      if (!PACKS.includes(code)) return undefined;
      if (!loading.has(code))
        loading.set(code, fetchLanguage(new URL(`${code}.lexicon`, lexicons)));
      return loading.get(code)!.catch((error: unknown) => {
        loading.delete(code);
        throw error;
      });
    },
    // A message, unlike a timer, is not slowed down in a background tab.
    pause: () =>
      new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => {
          port1.close();
          resolve();
        };
        port2.postMessage(null);
      }),
  };
}

async function fetchLanguage(address: URL): Promise<Language> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) throw new Error(t`the lexicon ${address.pathname} could not be loaded`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  // A host may have recognised the compression and had the browser undo it.
  if (bytes[0] !== GZIP_MAGIC) return new Language(bytes);
  const inflated = new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")),
  );
  return new Language(new Uint8Array(await inflated.arrayBuffer()));
}

import { t } from "../text/messages/messages.ts";
import { unzip, ZipError, type ZipEntry } from "./zip.ts";

/** An OpenDocument file with a password is still a zip, whose parts are noise. */
export function refuseEncrypted(entries: readonly ZipEntry[]): void {
  const [manifest] = unzip(entries.filter(({ path }) => path === "META-INF/manifest.xml")).values();
  if (new TextDecoder().decode(manifest).includes(":encryption-data"))
    throw new ZipError(t`this document is encrypted; save a copy without a password`);
}

import { wrap } from "comlink";
import { hasLargeSources } from "../../project/project.ts";
import { type Change, writeChange } from "./database.ts";

let writer: { write(change: Change): Promise<boolean>; failed: Promise<undefined> } | undefined;

/**
 * Writes a change. A browser packs and unpacks a stored value on the thread that asks for it, which
 * for a long list would hold up typing, so a worker does that. If it cannot be loaded, the page does.
 */
export async function writeAside(change: Change): Promise<boolean> {
  if (!hasLargeSources(change.record)) return writeChange(change);
  writer ??= startWriter();
  return (await Promise.race([writer.failed, writer.write(change)])) ?? writeChange(change);
}

function startWriter(): NonNullable<typeof writer> {
  const worker = new Worker(new URL("writer.worker.ts", import.meta.url), { type: "module" });
  const remote = wrap<typeof writeChange>(worker);
  return {
    write: (change) => remote(change),
    failed: new Promise((resolve) => {
      worker.addEventListener("error", () => {
        worker.terminate();
        resolve(undefined);
      });
    }),
  };
}

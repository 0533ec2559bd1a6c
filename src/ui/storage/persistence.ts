// Whether the browser may delete the projects by itself.
import { create } from "zustand";

/** `risk` is absent until the browser has answered, and if it promises to keep them. */
export const usePersistence = create<{ risk?: "space" | "week" }>(() => ({}));

let isAsked = false;

/** Asks the browser to keep the projects. Firefox then prompts, so it is asked only once the user has changed something. */
export async function askToPersist(isEdited: boolean): Promise<void> {
  const { userAgent, storage } = navigator as Partial<Navigator>;
  // No feature tells apart the browser that prompts, or the one that clears a site after seven days without a visit.
  const [prompts, isSafari] = [/\bGecko\/\d/, /^(?!.*Chrom).*AppleWebKit/].map((sign) =>
    sign.test(userAgent!),
  );
  const show = (isKept = false): void =>
    usePersistence.setState({ risk: isSafari ? "week" : isKept ? undefined : "space" });
  if (isAsked) return;
  isAsked = isEdited || !prompts;
  // A plain HTTP host has no `storage`, and a prompt may never be answered.
  if (prompts) show(await storage?.persisted().catch(() => false));
  if (isAsked) show(await storage?.persist().catch(() => false));
}

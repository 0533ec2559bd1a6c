import type { Edit, SessionEvent } from "../project/session.ts";
import type { ViewName } from "./views.ts";

/** The worker as the page sees it. */
export interface Port {
  /** Must come first. `lexicons` is the address of the folder of language packs. */
  start(lexicons: string, listener: (event: SessionEvent) => void): void;
  update(edit: Edit): Promise<void>;
  cancel(): void;
  /** Gives null if the results are no longer those of `revision`. */
  view(revision: number, name: ViewName, args: unknown[]): Promise<{ value: unknown } | null>;
}

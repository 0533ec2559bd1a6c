import type { Edit, SessionEvent } from "../project/session.ts";
import type { Services, Views } from "./views.ts";
import type { Choices, Intake, Picked } from "./open-files.ts";
import type { ImportChoice, ImportPreview } from "./import-terms.ts";

/** A view that the page shows, and its arguments as JSON. */
export type ViewRequest = [name: keyof Views, args: string];

/** Views of new results, each under its request as one string. */
export type Answers = Map<string, unknown>;

/** The worker as the page sees it. */
export interface Port {
  /**
   * Must come first. `lexicons` is the address of the folder of language packs. Resolves to the name
   * of a lock that the worker holds as long as it lives, where there are locks.
   */
  start(lexicons: string): Promise<string | undefined>;
  /** Starts a session for another project. */
  open(listener: (event: SessionEvent, answers: Answers) => void): void;
  /** The results of the edit come with the answers to those of `requests` that are quick. */
  update(edit: Edit, requests: readonly ViewRequest[]): Promise<void>;
  /** Reads a termbase, whatever the state of the project. */
  readTerms(file: File, choice: ImportChoice): Promise<ImportPreview>;
  /** Reads files and folders of any kind, whatever the state of the project. */
  readFiles(picked: readonly Picked[], choices: Choices): Promise<Intake>;
  pin(pinned: boolean): void;
  /** Gives null if the results in view are no longer those named by `id`. */
  view(id: number, name: keyof Views, args: unknown[]): Promise<{ value: unknown } | null>;
  /** Waits for the newest edit to be compiled. Gives null if none has been. */
  service(name: keyof Services, args: unknown[]): Promise<{ value: unknown } | null>;
}

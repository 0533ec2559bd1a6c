import { proxy } from "comlink";
import { create } from "zustand";
import type { TextEdit } from "../../project/editing/edits.ts";
import { fileEdits } from "../../project/file-edits.ts";
import type { Project } from "../../project/project.ts";
import type { Preview } from "../../project/preview.ts";
import type { Analysed, SessionEvent } from "../../project/session.ts";
import { t } from "../../text/messages/messages.ts";
import type { ImportChoice, ImportPreview } from "../../worker/import-terms.ts";
import type { Choices, Intake, Picked } from "../../worker/open-files.ts";
import type { Answers, ViewRequest } from "../../worker/port.ts";
import type { Arguments, Outcome, Services, Views } from "../../worker/views.ts";
import { notify } from "../widgets/notices.ts";
import { startWorker, type WorkerLink } from "./worker-link.ts";
import { useWorkspace } from "./workspace.ts";

/** What the worker has said so far. Each part carries the revision that it is about. */
export interface EngineState {
  /** Of the latest edit. */
  revision: number;
  compiled?: Extract<SessionEvent, { type: "compiled" }>;
  analysed?: Analysed & { answers: Answers };
  /** Of every kind of grammar, as far as they have run. */
  examples?: Analysed["examples"];
  /** Stands in for the first results. */
  preview?: Preview;
  /** The share done of an analysis that is taking a while. */
  progress?: number;
  /** The user has cancelled the analysis, and not edited since. */
  held: boolean;
  failure?: string;
}

export const useEngine = create<EngineState>(() => ({ revision: 0, held: false }));

/** The views that are wanted as soon as there are new results. */
export const viewsShown = new Set<ViewRequest>();

/** Whether the results in view are those of the sources as they are now. */
export function isFresh({ analysed, revision }: EngineState): boolean {
  return analysed?.revision === revision;
}

/** Resolves once they are, and rejects if they are not going to be. */
export function untilFresh(): Promise<void> {
  return new Promise((resolve, reject) => {
    const check = (state: EngineState): void => {
      const { compiled, revision, held, failure } = state;
      const isBroken = compiled?.ok === false && compiled.revision === revision;
      if (isFresh(state)) resolve();
      else if (isBroken) reject(new Error(t`The grammar did not compile. See Problems.`));
      else if (held || failure) reject(new Error(t`The results are out of date. Analyse again.`));
      else return;
      stop();
    };
    const stop = useEngine.subscribe(check);
    check(useEngine.getState());
  });
}

/** Milliseconds that a worker has to heed a cancellation before it is replaced. */
const CANCEL_PATIENCE = 1500;
/** A worker that dies this often within a minute is not restarted unasked. */
const MOST_DEATHS = 3;

let link: WorkerLink;

let session = 0;
/** The project as the session has it. */
let sent: Project | undefined;
let deaths: number[] = [];
/** Ends the readings of files in progress, which a stopped worker would never answer. */
const abandons = new Set<() => void>();

/** Sends every change of the open project to the worker. */
export function connectEngine(): void {
  link = startWorker(onDeath);
  useWorkspace.subscribe(({ project, opening, typed }, before) => {
    if (opening !== before.opening) openSession();
    if (project === before.project) return;
    if (deaths.length >= MOST_DEATHS) restart();
    else send(false, before.project === sent ? typed : undefined);
  });
}

export function cancelAnalysis(): void {
  const revision = send(true);
  setTimeout(() => {
    const { compiled, held } = useEngine.getState();
    if (held && (compiled?.revision ?? 0) < revision) replaceWorker(true);
  }, CANCEL_PATIENCE);
}

/** Analyses again after a cancellation or a failure. */
export function restart(): void {
  deaths = [];
  if (useEngine.getState().failure) replaceWorker(false);
  else send(false);
}

export function pinResults(pinned: boolean): void {
  void link.port.pin(pinned);
}

export function readTerms(file: File, choice: ImportChoice): Promise<ImportPreview> {
  return link.port.readTerms(file, choice);
}

export function readFiles(picked: readonly Picked[], choices: Choices): Promise<Intake> {
  return new Promise((resolve, reject) => {
    const abandon = (): void =>
      reject(new Error(t`The analyser stopped while reading, so the files were not opened.`));
    abandons.add(abandon);
    void link.port
      .readFiles(picked, choices)
      .then(resolve, reject)
      .finally(() => abandons.delete(abandon));
  });
}

/** Asks about the results in view. Gives null if newer ones have replaced them meanwhile. */
export async function ask<Name extends keyof Views>(
  name: Name,
  ...args: Arguments<Views[Name]>
): Promise<{ value: Outcome<Views[Name]> } | null> {
  const { analysed } = useEngine.getState();
  const reply = analysed && (await link.port.view(analysed.id, name, args));
  return reply && useEngine.getState().analysed === analysed
    ? (reply as { value: Outcome<Views[Name]> })
    : null;
}

/** Asks about the sources. Gives undefined if they have been edited meanwhile. */
export async function consult<Name extends keyof Services>(
  name: Name,
  ...args: Arguments<Services[Name]>
): Promise<Outcome<Services[Name]> | undefined> {
  const { revision } = useEngine.getState();
  const reply = await link.port.service(name, args);
  return useEngine.getState().revision === revision
    ? (reply?.value as Outcome<Services[Name]>)
    : undefined;
}

function openSession(): void {
  const own = ++session;
  sent = undefined;
  useEngine.setState({
    compiled: undefined,
    analysed: undefined,
    examples: undefined,
    preview: undefined,
  });
  void link.port.open(
    proxy((event: SessionEvent, answers: Answers) => own === session && receive(event, answers)),
  );
}

/** `typed` is the change in the editor, if nothing else has changed since the last time. */
function send(held: boolean, typed?: TextEdit): number {
  const { project, burst } = useWorkspace.getState();
  const revision = useEngine.getState().revision + 1;
  if (!project) return revision;
  useEngine.setState({ revision, held, progress: undefined, failure: undefined });
  const files = fileEdits(sent?.files ?? [], project.files, typed);
  const documents = project.documents === sent?.documents ? undefined : project.documents;
  sent = project;
  link.port
    .update({ revision, burst, held, files, documents }, [...viewsShown])
    .catch((error: Error) => {
      if (useEngine.getState().revision === revision)
        useEngine.setState({ failure: t`The analysis failed: ${error.message}` });
    });
  return revision;
}

function receive(event: SessionEvent, answers: Answers): void {
  if (event.type === "analysed")
    useEngine.setState({
      analysed: { ...event, answers },
      examples: event.examples,
      progress: undefined,
    });
  else if (event.type === "examples")
    useEngine.setState(({ analysed }) =>
      analysed?.id === event.id ? { examples: [...analysed.examples, ...event.examples] } : {},
    );
  else if (event.revision !== useEngine.getState().revision) return;
  else if (event.type === "preview") useEngine.setState({ preview: event });
  else
    useEngine.setState(event.type === "compiled" ? { compiled: event } : { progress: event.done });
}

function replaceWorker(held: boolean): void {
  link.stop();
  abandonReadings();
  link = startWorker(onDeath);
  openSession();
  send(held);
}

function abandonReadings(): void {
  for (const abandon of abandons) abandon();
  abandons.clear();
}

function onDeath(): void {
  abandonReadings();
  deaths = [...deaths.filter((time) => Date.now() - time < 60_000), Date.now()];
  if (deaths.length >= MOST_DEATHS)
    useEngine.setState({ failure: t`The analyser keeps stopping, perhaps for lack of memory` });
  else {
    notify(t`The analyser stopped, and was restarted.`);
    replaceWorker(useEngine.getState().held);
  }
}

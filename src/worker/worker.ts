import "./locale.ts";
import { expose } from "comlink";
import { DEFAULT_LANGUAGE } from "../compounds/notation/files.ts";
import { type Host, Session } from "../project/session.ts";
import { browserHost } from "./host.ts";
import type { Answers, Port, ViewRequest } from "./port.ts";
import { SERVICES, VIEWS } from "./views.ts";

type Handler = (first: unknown, ...args: unknown[]) => unknown;

let host: Host;
let session: Session;
let requests: readonly ViewRequest[] = [];

/** The main views. They go out with the results, which spares the page a round trip and a frame. */
const MAIN_VIEWS = ["concordance", "passages"];

function answers(): Answers {
  const found: Answers = new Map();
  for (const [name, args] of requests.filter(([name]) => MAIN_VIEWS.includes(name))) {
    const value = (VIEWS[name] as Handler)(session.scene, ...(JSON.parse(args) as unknown[]));
    // One that takes longer is asked for in the usual way, and so is any failure of it.
    if (value instanceof Promise) value.catch(() => undefined);
    else found.set(name + args, value);
  }
  return found;
}

const port: Port = {
  start(lexicons) {
    host = browserHost(lexicons);
    // Most projects need it. If it fails, the session asks again and reports that.
    host.loadLanguage(DEFAULT_LANGUAGE).catch(() => undefined);
    if (!navigator.locks) return Promise.resolve(undefined);
    const name = `grappe-worker-${crypto.randomUUID()}`;
    return new Promise(
      (held) => void navigator.locks.request(name, () => new Promise(() => held(name))),
    );
  },
  open(listener) {
    (session as Session | undefined)?.close();
    session = new Session(host, (event) =>
      listener(event, event.type === "analysed" ? answers() : new Map()),
    );
  },
  update(edit, shown) {
    requests = shown;
    return session.update(edit);
  },
  async readTerms(file, choice) {
    const { importTerms } = await import("./import-terms.ts");
    return importTerms(file, choice, projectLanguage(), session.files, host.loadLanguage);
  },
  readFiles: async (picked, choices) =>
    (await import("./open-files.ts")).readFiles(picked, choices, projectLanguage()),
  pin: (pinned) => session.pin(pinned),
  async view(id, name, args) {
    const { scene } = session;
    if (scene?.id !== id) return null;
    const value = await (VIEWS[name] as Handler)(scene, ...args);
    return session.scene === scene ? { value } : null;
  },
  async service(name, args) {
    await session.compiled;
    const { project, scene } = session;
    return project
      ? {
          value: await (SERVICES[name] as Handler)(
            { ...project.compilation, project, scene },
            ...args,
          ),
        }
      : null;
  },
};

expose(port);

function projectLanguage(): string {
  return session.project?.compilation.sources.language ?? DEFAULT_LANGUAGE;
}

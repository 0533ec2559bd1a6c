import { expose } from "comlink";
import { DEFAULT_LANGUAGE } from "../compounds/compile/sources.ts";
import { type Host, Session } from "../project/session.ts";
import { browserHost } from "./host.ts";
import type { Port } from "./port.ts";
import { SERVICES, VIEWS } from "./views.ts";

type Handler = (first: unknown, ...args: unknown[]) => unknown;

let host: Host;
let session: Session;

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
    session = new Session(host, listener);
  },
  update: (edit) => session.update(edit),
  async readTerms(file, choice) {
    const { importTerms } = await import("./import-terms.ts");
    return importTerms(file, choice, session.compilation?.sources.language ?? DEFAULT_LANGUAGE);
  },
  readFiles: async (picked, choices) =>
    (await import("./open-files.ts")).readFiles(picked, choices),
  pin: (pinned) => session.pin(pinned),
  async view(id, name, args) {
    const { scene } = session;
    if (scene?.id !== id) return null;
    const value = await (VIEWS[name] as Handler)(scene, ...args);
    return session.scene === scene ? { value } : null;
  },
  async service(name, args) {
    await session.compiled;
    const { compilation, kinds, scene } = session;
    return compilation
      ? { value: await (SERVICES[name] as Handler)({ ...compilation, kinds, scene }, ...args) }
      : null;
  },
};

expose(port);

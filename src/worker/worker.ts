import { expose } from "comlink";
import type { Results } from "../project/results.ts";
import { Session, type SessionEvent } from "../project/session.ts";
import { browserHost } from "./host.ts";
import type { Port } from "./port.ts";
import { VIEWS } from "./views.ts";

let session: Session;
let emit: (event: SessionEvent) => void;

const port: Port = {
  start(lexicons, listener) {
    session = new Session(browserHost(lexicons));
    emit = listener;
  },
  update: (edit) => session.update(edit, emit),
  cancel: () => session.cancel(),
  async view(revision, name, args) {
    const { results } = session;
    if (results?.revision !== revision) return null;
    const view = VIEWS[name] as (results: Results, ...args: unknown[]) => unknown;
    return { value: await view(results, ...args) };
  },
};

expose(port);

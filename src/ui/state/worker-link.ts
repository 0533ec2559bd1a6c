import { type Remote, wrap } from "comlink";
import type { Port } from "../../worker/port.ts";
import { LOCALE } from "./locale.ts";

export interface WorkerLink {
  port: Remote<Port>;
  /** Stops the worker at once, whatever it is doing. */
  stop(): void;
}

/** Starts a worker. `onDeath` is called once if it crashes or is killed, but not after `stop`. */
export function startWorker(onDeath: () => void): WorkerLink {
  const worker = new Worker(
    new URL("../../worker/worker.ts", import.meta.url),
    /* @vite-ignore */ { type: "module", name: LOCALE },
  );
  const port = wrap<Port>(worker);
  let alive = true;
  const stop = (): void => {
    alive = false;
    worker.terminate();
  };
  const die = (): void => {
    if (!alive) return;
    stop();
    onDeath();
  };
  worker.addEventListener("error", die);
  // A worker that is killed sends no event, but its lock comes free.
  void port
    .start(new URL("lexicons/", document.baseURI).href)
    .then((lock) => (lock ? navigator.locks.request(lock, die) : undefined));
  return { port, stop };
}

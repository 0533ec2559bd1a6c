import { setImmediate } from "node:timers/promises";
import { language } from "../lexicon/french.fixture.ts";
import { Session } from "./session.ts";

let revision = 0;

export function newSession() {
  return new Session({ loadLanguage: async (code) => language(code), pause: () => setImmediate() });
}

/** Makes an edit, and gives what the session said of it. */
export async function edit(session, text, documents, options) {
  const events = [];
  const files = typeof text === "string" ? [{ path: "test.rules", text }] : text;
  await session.update(
    { revision: ++revision, burst: revision, files, documents, ...options },
    (event) => events.push(event),
  );
  return events;
}

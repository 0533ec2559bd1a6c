import { setImmediate } from "node:timers/promises";
import { language } from "../lexicon/french.fixture.ts";
import { Session } from "./session.ts";

let revision = 0;
const heard = [];

export function newSession() {
  const host = { loadLanguage: async (code) => language(code), pause: () => setImmediate() };
  return new Session(host, (event) => heard.push(event));
}

/** Makes an edit, and gives what the session said of it. */
export async function edit(session, source, documents, options) {
  const own = ++revision;
  const files = typeof source === "string" ? [{ path: "test.rules", text: source }] : source;
  await session.update({ revision: own, burst: own, files, documents, ...options });
  return heard.filter((event) => event.revision === own);
}

/** A session that has analysed one text. */
export async function sessionOn(source, text = "") {
  const session = newSession();
  await edit(session, source, [{ name: "a.txt", text }]);
  return session;
}

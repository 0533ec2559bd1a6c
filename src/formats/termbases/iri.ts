const SCHEME = "x-relative:";
const ROOT = `${SCHEME}//~host~/`;
const FOLDER = "~folder~/";
const DEPTH = 16;

/** Stands for the address of a file, which is not known. `relative` takes it off again. */
export const UNKNOWN_BASE = `${ROOT}${FOLDER.repeat(DEPTH)}~file~`;

export function isAbsolute(reference: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(reference);
}

/** An IRI that was resolved against `UNKNOWN_BASE`, as the file had it. */
export function relative(iri: string): string {
  if (!iri.startsWith(SCHEME)) return iri;
  if (iri.startsWith(UNKNOWN_BASE)) return iri.slice(UNKNOWN_BASE.length);
  if (!iri.startsWith(ROOT)) return iri.slice(SCHEME.length);
  const steps = iri.slice(ROOT.length).split(FOLDER);
  const path = steps.pop()!;
  if (steps.length === 0) return `/${path}`;
  if (steps.length < DEPTH) return "../".repeat(DEPTH - steps.length) + path;
  return /^([?#]|$|[^/]*:)/.test(path) ? `./${path}` : path;
}

/** As RFC 3986 says. `URL` would also respell hosts and accents, and so name another resource. */
export function resolve(reference: string, base: string): string {
  if (isAbsolute(reference)) return reference;
  const [, scheme = "", host = "", path = "", query = ""] =
    /^([^:]*:)(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/.exec(base) ?? [];
  if (reference.startsWith("//")) return scheme + reference;
  const own = /^[^?#]*/.exec(reference)![0];
  const rest = reference.slice(own.length);
  if (!own) return scheme + host + path + (rest.startsWith("?") ? "" : query) + rest;
  const folder = path.slice(0, path.lastIndexOf("/") + 1) || (host && "/");
  const steps = (own.startsWith("/") ? own : folder + own).split("/");
  const kept: string[] = [];
  for (const [index, step] of steps.entries()) {
    if (step === ".." && kept.length > 1) kept.pop();
    if (step !== "." && step !== "..") kept.push(step);
    else if (index === steps.length - 1) kept.push("");
  }
  return scheme + host + kept.join("/") + rest;
}

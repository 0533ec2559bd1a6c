import type { SourceFile } from "../../compounds/compile/sources.ts";
import { graphName } from "../../graphs/grf.ts";
import { homeOf, isResource } from "../../graphs/unitex/folder.ts";
import { withPlainLineEnds } from "../../text/lines.ts";
import { t } from "../../text/messages/messages.ts";
import { changeProject, useWorkspace } from "../state/workspace.ts";
import { request } from "../widgets/dialogs.ts";
import { count } from "../widgets/words.ts";

/** Adds files under their own paths. If any would replace a file, the user first sees which, and what calls it. */
export function importSources(given: readonly SourceFile[]): void {
  const incoming = given.map(({ path, text }) => ({
    path: path.normalize("NFC"),
    text: withPlainLineEnds(text),
  }));
  const { files } = useWorkspace.getState().project!;
  const old = new Map(files.map(({ path, text }) => [path, text]));
  const replaced = incoming.filter(({ path, text }) => old.has(path) && old.get(path) !== text);
  const added = incoming.filter(({ path }) => !old.has(path));
  const home = homeOf(incoming.map(({ path }) => path));
  const submit = (): void => {
    changeProject((project) => ({
      files: [
        ...project.files.map((file) => replaced.find(({ path }) => path === file.path) ?? file),
        ...added,
      ],
    }));
    useWorkspace.setState({
      file: (
        incoming.find(({ path }) => /\.grf$/i.test(path) && !isResource(path, home)) ??
        incoming.find(({ path }) => /\.csc$|Alphabet\.txt$/.test(path)) ??
        incoming.find(({ path }) => /\.(?:terms|rules)$/i.test(path)) ??
        incoming[0]!
      ).path,
    });
  };
  if (replaced.length === 0) return submit();
  const lines = replaced.map(({ path }) => {
    const callers = files.filter(({ text }) =>
      ['"', "+"].some((end) => text.includes(`:${graphName(path)}${end}`)),
    );
    return callers.length > 0
      ? t`${path} (used by ${callers.map((file) => file.path).join(", ")})`
      : path;
  });
  const same = incoming.length - replaced.length - added.length;
  request({
    title: t`Replace ${count(replaced.length, t`file`, t`files`)}?`,
    message: t`These differ from the project's: ${lines.join("; ")}. Also ${count(added.length, t`new file`, t`new files`)}, and ${same} unchanged.`,
    verb: t`Replace`,
    submit,
  });
}

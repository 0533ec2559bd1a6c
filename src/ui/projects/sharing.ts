import { LINK_START, readLink, writeLink } from "../../project/link.ts";
import { t } from "../../text/messages/messages.ts";
import { useWorkspace } from "../state/workspace.ts";
import { request } from "../widgets/dialogs.ts";
import { notify } from "../widgets/notices.ts";
import { switchTo } from "./actions.ts";

export function shareLink(): void {
  const { project, document } = useWorkspace.getState();
  const whole = writeLink(project!);
  const fragment =
    whole ??
    writeLink({
      ...project!,
      documents: project!.documents.filter(({ name }) => name === document),
    });
  if (!fragment)
    throw new Error(
      t`This project is too large for a link. Shorten its text, or export it as a zip.`,
    );
  const link = new URL(fragment, location.href).href;
  request({
    title: t`Share a link`,
    message: whole
      ? t`The link holds the grammar and the texts. Whoever has it opens a copy, and no server keeps one.`
      : t`The whole corpus is too large, so the link holds the grammar and the document in view.`,
    field: { label: t`Link`, value: link, long: true },
    verb: t`Copy`,
    submit: async () => {
      await navigator.clipboard.writeText(link);
      notify(t`The link is copied.`);
    },
  });
}

/** Takes the project out of the address, so that a reload makes no second copy. */
export async function openLinked(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(LINK_START)) return;
  history.replaceState(null, "", pathname + search);
  const project = readLink(hash);
  await switchTo(project, () => notify(t`This is your own copy of “${project.name}”.`));
}

import { Command } from "cmdk";
import { type ReactNode, useState } from "react";
import { bare } from "../../text/fold.ts";
import { named, t } from "../../text/messages/messages.ts";
import { goToRule } from "../rules/go-to-rule.ts";
import { useView } from "../state/use-view.ts";
import { editableFiles, revealSource, revealText, useWorkspace } from "../state/workspace.ts";
import type { Action } from "../widgets/controls.tsx";
import { openDialog } from "../widgets/dialogs.ts";
import { Modal } from "../widgets/Modal.tsx";
import { attempt } from "../widgets/notices.ts";
import { COMMANDS } from "./commands.ts";

export function CommandPalette(): ReactNode {
  const [search, setSearch] = useState("");
  const project = useWorkspace((state) => state.project);
  const rules = useView("ruleNames", search.trim() === "" ? undefined : [search])?.value ?? [];
  const places: Action[] = [
    ...editableFiles(project).map((path) => ({
      title: path,
      run: () => revealSource({ file: path, from: 0, to: 0 }),
    })),
    ...(project?.documents ?? []).map(({ name }) => ({
      title: name,
      run: () => revealText({ document: name, start: 0, end: 0 }),
    })),
    ...rules.map((name) => ({ title: `<${name}>`, run: () => goToRule(name) })),
  ];
  const words = bare(search).split(/\s+/);
  const groups = Object.entries({ ...COMMANDS, "Go to": places })
    .map(([heading, actions]) => ({
      heading,
      actions: actions.filter(({ title }) => words.every((word) => bare(title).includes(word))),
    }))
    .filter(({ actions }) => actions.length > 0);
  const choose = ({ run }: Action): void => {
    openDialog(undefined);
    // The dialog hands the focus back as it closes; the action comes after, as it may move it.
    setTimeout(() => attempt(run), 20);
  };
  return (
    <Modal title={t`Commands`} onClose={() => openDialog(undefined)}>
      <Command label={t`Command, file or rule`} shouldFilter={false} loop>
        <Command.Input
          placeholder={t`Type a command, a file or a rule`}
          value={search}
          onValueChange={setSearch}
        />
        <Command.List>
          <Command.Empty>{t`Nothing has that name.`}</Command.Empty>
          {groups.map(({ heading, actions }) => (
            <Command.Group key={heading} heading={named(heading)}>
              {actions.map((action) => (
                <Command.Item
                  key={action.title}
                  className="item"
                  value={action.title}
                  onSelect={() => choose(action)}
                >
                  {action.title} {action.keys && <kbd>{action.keys}</kbd>}
                </Command.Item>
              ))}
            </Command.Group>
          ))}
        </Command.List>
      </Command>
    </Modal>
  );
}

import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { POLICIES } from "../../../compounds/match/policy.ts";
import type { SearchMode } from "../../../project/kinds/graphs/library.ts";
import { named, t } from "../../../text/messages/messages.ts";
import { changeProject, revealSource, showConcordance } from "../../state/workspace.ts";
import { SketchTree } from "../../tree/SketchTree.tsx";
import { IconButton, Select } from "../../widgets/controls.tsx";
import { request } from "../../widgets/dialogs.ts";
import { attempt, notify } from "../../widgets/notices.ts";
import { count, figure } from "../../widgets/words.ts";
import { TextField } from "../controls.tsx";
import { Work } from "../Work.tsx";
import { ask, useView } from "./client.ts";

const MODES: SearchMode[] = ["documentation", "any word", "all words", "fragment", "matches in"];

/** Writes a setting where it already stands, or else in a file of its own. */
function setOption(directive: string, value: string): void {
  const pattern = new RegExp(`^@${directive}\\s[^;]*;`, "m");
  const statement = `@${directive} ${value};`;
  changeProject(({ files }) => {
    const settings = files.filter(({ path }) => /\.graphs$/i.test(path));
    const home = settings.findLast(({ text }) => pattern.test(text)) ?? settings[0];
    if (!home) return { files: [...files, { path: "search.graphs", text: `${statement}\n` }] };
    const text = pattern.test(home.text)
      ? home.text.replace(pattern, statement)
      : `${statement}\n${home.text}`;
    return { files: files.map((file) => (file === home ? { ...home, text } : file)) };
  });
}

async function remove(name: string): Promise<void> {
  const plan = (await ask("deletionOf", name))?.value;
  if (!plan) return;
  const { files: gone, kept, callers } = plan;
  if (gone.length === 0)
    return notify(
      t`${name} cannot be deleted, since ${callers.join(", ")} would still call it.`,
      "error",
    );
  request({
    title: t`Delete ${count(gone.length, t`graph`, t`graphs`)}?`,
    message: t`${gone.join(", ")} will go, and this cannot be undone.${kept.length > 0 ? t` ${kept.join(", ")} will stay, being used elsewhere.` : ""}`,
    verb: t`Delete`,
    submit: () =>
      changeProject(({ files }) => ({ files: files.filter(({ path }) => !gone.includes(path)) })),
  });
}

export function Library(): ReactNode {
  const [query, setQuery] = useState("");
  const [mode, setMode] = useState(MODES[0]!);
  const [chosen, setChosen] = useState("");
  const answer = useView("libraryRows", [chosen]);
  const found = useView("findGraphs", query.trim() ? [query, mode] : undefined);
  if (!answer.value) return <Work label={t`The library`} answer={answer} />;
  const { rows: all, sketch, output, policy } = answer.value;
  const rows = found.value?.flatMap((name) => all.filter((row) => row.name === name)) ?? all;
  const options = (values: readonly string[]): [string, string][] =>
    values.map((value) => [value, named(value)]);
  return (
    <>
      <div className="bar">
        <TextField label={t`Search graphs`} value={query} onChange={setQuery} />
        <Select
          label={t`Search by`}
          value={mode}
          options={options(MODES)}
          onChange={(value) => setMode(value as typeof mode)}
        />
        <Select
          label={t`Matches of a graph`}
          value={policy}
          options={POLICIES.map((each) => [each, t`${named(each)} matches`])}
          onChange={(value) => setOption("policy", value)}
        />
        <Select
          label={t`Outputs`}
          value={output}
          options={options(["merge", "replace", "ignore"])}
          onChange={(value) => setOption("output", value)}
        />
      </div>
      <Work label={t`The search`} answer={found} />
      <div className="half">
        <table className="sheet" aria-label={t`Graphs`}>
          <thead>
            <tr>
              {[t`Graph`, t`Calls`, t`Called by`, t`Matches`, t`Delete`].map((title) => (
                <th key={title}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, source, file, matches, calls, callers }, i) => (
              <tr key={i} aria-current={name === chosen}>
                <th scope="row">
                  <button
                    className="plain term"
                    onClick={() => [setChosen(name), revealSource(source, false)]}
                  >
                    {name}
                  </button>
                </th>
                <td>{calls.join(", ")}</td>
                <td>{callers.join(", ")}</td>
                <td className="figure">
                  {matches !== undefined && (
                    <button
                      className="plain"
                      aria-label={t`${count(matches, t`match`, t`matches`)} of ${name}`}
                      onClick={() => showConcordance({ term: name })}
                    >
                      {figure(matches)}
                    </button>
                  )}
                </td>
                <td className="figure">
                  {file && (
                    <IconButton
                      icon={Trash2}
                      title={t`Delete ${name} and what only it uses`}
                      onClick={() => attempt(() => remove(name))}
                    />
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {rows.length === 0 && (
          <p className="empty">
            {query
              ? t`No graph fits this search.`
              : t`No graph yet. Add a file whose name ends in .grf, or drop some here.`}
          </p>
        )}
      </div>
      {sketch && (
        <div className="half tree-frame" tabIndex={0}>
          <SketchTree sketch={sketch} label={t`What ${chosen} calls`} />
        </div>
      )}
    </>
  );
}

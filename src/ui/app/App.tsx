import { type ReactNode, useEffect } from "react";
import { CorpusView } from "../corpus/CorpusView.tsx";
import { Editor } from "../editor/Editor.tsx";
import { Problems } from "../problems/Problems.tsx";
import { ask, useEngine } from "../state/engine.ts";
import { useWorkspace } from "../state/workspace.ts";
import { MatchPanel } from "../tree/MatchPanel.tsx";
import "./app.css";

export function App(): ReactNode {
  const { project, file, document } = useWorkspace();
  const { compiled, analysed, failure } = useEngine();
  const shown = analysed?.summary.documents.find(({ name }) => name === document);
  const ready = shown !== undefined;
  useEffect(() => {
    if (ready && document)
      void ask("firstMatch", document).then((reply) =>
        useWorkspace.setState({ match: reply?.value }),
      );
  }, [ready, document]);

  const counts = analysed
    ? `${analysed.summary.matches} matches, ${analysed.summary.variants} of them variants`
    : "Loading…";
  return (
    <div className="app">
      <header className="top-bar">
        <h1>Grappe</h1>
        <span>{project?.name}</span>
        <span role="status">
          {failure ??
            (compiled?.ok === false
              ? "The grammar did not compile; results are out of date"
              : counts)}
        </span>
      </header>
      <main>
        <section className="pane" aria-label="Grammar">
          <div className="bar">
            {project?.files.map(({ path }) => (
              <button
                key={path}
                aria-pressed={path === file}
                onClick={() => useWorkspace.setState({ file: path })}
              >
                {path}
              </button>
            ))}
          </div>
          {file && <Editor path={file} />}
        </section>
        <section className="pane" aria-label="Corpus">
          <div className="bar">{document}</div>
          {shown && <CorpusView document={shown.name} count={shown.passages} />}
        </section>
        <section className="pane" aria-label="Diagnostics">
          <Problems />
        </section>
        <section className="pane" aria-label="Selected match">
          <MatchPanel />
        </section>
      </main>
    </div>
  );
}

import { Code, Download, MoveRight, Plus, Redo2, Trash2, Undo2 } from "lucide-react";
import {
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { create } from "zustand";
import {
  type Box,
  type Drawing,
  emptyDrawing,
  FINAL,
  INITIAL,
  liveBoxes,
  readGrf,
  writeGrf,
} from "../../../graphs/grf.ts";
import { Misread } from "../../../statements/cursor.ts";
import { t } from "../../../text/messages/messages.ts";
import { Editor } from "../../editor/Editor.tsx";
import { useEngine } from "../../state/engine.ts";
import { revealSource, setFileText, useWorkspace } from "../../state/workspace.ts";
import { IconButton } from "../../widgets/controls.tsx";
import { download } from "../../widgets/download.ts";
import { Turner } from "../controls.tsx";
import { Canvas, type Editing } from "./Canvas.tsx";
import { useView } from "./client.ts";
import { arrowsTaken } from "./path.ts";
import { changed, commit, historyOf, travel, withArrowToggled, without } from "./edits.ts";

/** A larger graph is edited as text. */
const MOST_BOXES = 1500;
const NUDGES = new Map(
  Object.entries({
    ArrowLeft: [-10, 0],
    ArrowRight: [10, 0],
    ArrowUp: [0, -10],
    ArrowDown: [0, 10],
  }),
);
/** The step of the selected match's path, which outlives the change of file that a call brings. */
const useStep = create<{ match?: unknown; index: number }>(() => ({ index: 0 }));

function drawingOf(path: string, text: string): Drawing | undefined {
  try {
    return readGrf(path, text);
  } catch (error) {
    if (error instanceof Misread) return undefined;
    throw error;
  }
}

/** In UTF-16 with Windows line ends, which every version of Unitex reads. */
function exportGraph(path: string, text: string): void {
  const marked = `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const units = Uint16Array.from({ length: marked.length }, (_, i) => marked.charCodeAt(i));
  download(
    path.slice(path.lastIndexOf("/") + 1),
    [new Uint8Array(units.buffer)],
    "application/octet-stream",
  );
}

export function GraphEditor({ path }: { path: string }): ReactNode {
  const text = useWorkspace(
    (state) => state.project?.files.find((file) => file.path === path)?.text ?? "",
  );
  const [asText, setAsText] = useState(false);
  const drawing = useMemo(() => drawingOf(path, text), [path, text]);
  useEffect(() => {
    if (text === "" && !asText) setFileText(path, writeGrf(emptyDrawing()));
  }, [path, text, asText]);
  const tools = (
    <>
      <IconButton
        icon={Code}
        title={t`Show the file as text`}
        aria-pressed={asText}
        onClick={() => setAsText(!asText)}
      />
      <IconButton
        icon={Download}
        title={t`Export for Unitex`}
        onClick={() => exportGraph(path, text)}
      />
    </>
  );
  if (drawing && !asText && drawing.boxes.length <= MOST_BOXES)
    return <Drawn path={path} drawing={drawing} tools={tools} />;
  return (
    <>
      <div className="bar">
        <span className="grow">
          {!drawing
            ? t`This file cannot be drawn: see Problems.`
            : !asText && t`This graph is too large to draw.`}
        </span>
        {tools}
      </div>
      <Editor path={path} />
    </>
  );
}

function Drawn({
  path,
  drawing,
  tools,
}: {
  path: string;
  drawing: Drawing;
  tools: ReactNode;
}): ReactNode {
  const { boxes } = drawing;
  const [picked, setPicked] = useState(INITIAL);
  const [connecting, setConnecting] = useState(false);
  /** What is being typed, which a file may write otherwise. */
  const [draft, setDraft] = useState<string>();
  const frame = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const chosen = picked < boxes.length ? picked : INITIAL;
  const diagnostics = useEngine((state) => state.compiled?.diagnostics);
  const { match, reveal } = {
    match: useWorkspace((state) => state.match),
    reveal: useWorkspace((state) => state.reveal),
  };
  const visits = useView("pathOfMatch", match && [match]).value ?? [];
  const step = useStep((state) => (state.match === match ? state.index : 0));
  const element = useCallback(
    (box: number) => frame.current?.querySelector<SVGElement>(`[data-box="${box}"]`),
    [],
  );

  useEffect(() => {
    if (reveal?.span.file !== path) return;
    const box = Math.max(
      INITIAL,
      boxes.findIndex(({ span }) => span.from === reveal.span.from),
    );
    setPicked(box);
    element(box)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    useWorkspace.setState({ reveal: undefined });
  }, [reveal, path, boxes, element]);

  const save = (next: Box[], continues = false): void =>
    commit(path, { ...drawing, boxes: next }, continues);
  const edit = (): void => void setTimeout(() => field.current?.select());
  const add = (x: number, y: number, after?: number): void => {
    const more = [...boxes, { ...boxes[INITIAL]!, text: "<E>", x, y, next: [] }];
    save(after === undefined ? more : withArrowToggled(more, after, boxes.length));
    setPicked(boxes.length);
    edit();
  };
  const addAfter = (box: number): void =>
    add(
      boxes[box]!.x + (element(box)?.getBoundingClientRect().width ?? 0) + 40,
      boxes[box]!.y + 50 * boxes[box]!.next.length,
      box,
    );
  const remove = (box: number): void => {
    if (box > FINAL) save(without(boxes, box));
    setPicked(INITIAL);
    element(INITIAL)?.focus();
  };
  const editing: Editing = {
    choose(box, shifted) {
      if (connecting || shifted) save(withArrowToggled(boxes, chosen, box));
      setConnecting(false);
      setPicked(box);
    },
    move: (box, x, y) => save(changed(boxes, box, { x, y })),
    connect: (from, to) => save(withArrowToggled(boxes, from, to)),
    add,
    open(box) {
      const callee = /(?:^|\+):([^+/]+)/.exec(boxes[box]!.text)?.[1];
      const file = useWorkspace
        .getState()
        .project!.files.find((each) => each.path === path.replace(/[^/]*$/, `${callee}.grf`));
      if (file) useWorkspace.setState({ file: file.path });
      else edit();
    },
    key(event, box) {
      const [dx, dy] = NUDGES.get(event.key) ?? [];
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (dx !== undefined)
        editing.move(box, Math.max(10, boxes[box]!.x + dx), Math.max(10, boxes[box]!.y + dy!));
      else if (event.key === "Enter" || event.key === " ") {
        if (!connecting) edit();
        editing.choose(box, false);
      } else if (event.key === "n") addAfter(box);
      else if (event.key === "c") {
        setPicked(box);
        setConnecting(true);
      } else if (event.key === "Delete" || event.key === "Backspace") remove(box);
      else return;
      event.preventDefault();
    },
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") setConnecting(false);
    if (!(event.ctrlKey || event.metaKey) || !/^[zy]$/i.test(event.key)) return;
    event.preventDefault();
    setDraft(undefined);
    travel(path, event.shiftKey || event.key === "y" ? "future" : "past");
  };

  const live = liveBoxes(boxes);
  const visited = visits.flatMap((visit) => (visit.path === path ? [visit.box] : []));
  const arrows = arrowsTaken(boxes, visited);
  const taken = new Set([...visited, ...arrows.flat()]);
  const lookOf = (box: number): string =>
    [
      box === chosen && "chosen",
      taken.has(box) && "taken",
      visits[step]?.path === path && visits[step].box === box && "present",
      box > FINAL && !live.has(box) && "comment",
      diagnostics?.some(
        ({ span, severity }) =>
          severity === "error" && span.file === path && span.from === boxes[box]!.span.from,
      ) && "faulty",
    ]
      .filter(Boolean)
      .join(" ");
  const goTo = (index: number): void => {
    useStep.setState({ match, index });
    const visit = visits[index]!;
    const { text } = useWorkspace
      .getState()
      .project!.files.find((file) => file.path === visit.path)!;
    const span = drawingOf(visit.path, text)?.boxes[visit.box]?.span;
    if (span) revealSource(span);
  };

  return (
    <div className="pane" onKeyDown={onKeyDown}>
      <div className="bar" role="toolbar" aria-label={t`Graph tools`}>
        <input
          ref={field}
          className="grow box-text"
          aria-label={t`Text of the box`}
          placeholder={
            chosen === FINAL ? t`The final box has no text` : t`word+<lemma.N>+:Graph/output`
          }
          spellCheck={false}
          disabled={chosen === FINAL}
          value={draft ?? boxes[chosen]!.text}
          onChange={({ target: { value } }) => {
            save(changed(boxes, chosen, { text: value }), draft !== undefined);
            setDraft(value);
          }}
          onBlur={() => setDraft(undefined)}
          onKeyDown={({ key }) => (key === "Enter" || key === "Escape") && element(chosen)?.focus()}
        />
        <IconButton
          icon={Plus}
          title={t`Add a box after this one`}
          keys="N"
          disabled={chosen === FINAL}
          onClick={() => addAfter(chosen)}
        />
        <IconButton
          icon={MoveRight}
          title={t`Add or remove an arrow`}
          keys="C"
          aria-pressed={connecting}
          disabled={chosen === FINAL}
          onClick={() => setConnecting(!connecting)}
        />
        <IconButton
          icon={Trash2}
          title={t`Delete the box`}
          keys="Delete"
          disabled={chosen <= FINAL}
          onClick={() => remove(chosen)}
        />
        <IconButton
          icon={Undo2}
          title={t`Undo`}
          disabled={historyOf(path).past.length === 0}
          onClick={() => travel(path, "past")}
        />
        <IconButton
          icon={Redo2}
          title={t`Redo`}
          disabled={historyOf(path).future.length === 0}
          onClick={() => travel(path, "future")}
        />
        {tools}
      </div>
      <div className="scroll" ref={frame}>
        <Canvas label={t`Graph`} boxes={boxes} lookOf={lookOf} taken={arrows} editing={editing} />
      </div>
      <div className="bar foot">
        {connecting ? (
          <span role="status">{t`Choose the box that the arrow leads to.`}</span>
        ) : visits.length > 0 ? (
          <>
            <Turner noun={t`step`} index={step} length={visits.length} slider onChange={goTo} />
            <small className="read">
              {visits[step]?.graph}: {visits[step]?.read}
            </small>
          </>
        ) : (
          <small>{t`Double-click to add a box. Drag from a box’s tip to add or remove an arrow.`}</small>
        )}
      </div>
    </div>
  );
}

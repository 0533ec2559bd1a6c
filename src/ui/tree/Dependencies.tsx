import { type ReactNode, useMemo } from "react";
import { writeConllu } from "../../formats/conllu.ts";
import type { MatchDetails } from "../../project/views/corpus.ts";
import { t } from "../../text/messages/messages.ts";
import { brackets } from "../../transfer/export.ts";
import { dependenciesOf } from "../../transfer/from-match.ts";
import { sketchesOf } from "../../transfer/sketch.ts";
import { conlluWords } from "../../transfer/universal.ts";
import { ExportParse } from "./ExportParse.tsx";
import { SketchTree } from "./SketchTree.tsx";

export default function Dependencies({
  details: { tree, text },
}: {
  details: MatchDetails;
}): ReactNode {
  const top = useMemo(() => dependenciesOf(tree), [tree]);
  return (
    <>
      <div className="bar">
        <span className="grow">{brackets(top)}</span>
        <ExportParse brackets={brackets(top)} conllu={writeConllu(conlluWords(top), text)} />
      </div>
      <div className="tree-frame">
        <SketchTree sketch={sketchesOf(top)[0]!} label={t`Dependencies`} />
      </div>
    </>
  );
}

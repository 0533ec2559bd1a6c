import type { ReactNode } from "react";
import type { WordReadings } from "../../project/views/corpus.ts";
import { t } from "../../text/messages/messages.ts";

export function Readings({ words }: { words: WordReadings[] }): ReactNode {
  return (
    <ul className="readings" aria-label={t`Readings`}>
      {words.map(({ readings }, i) => (
        <li key={i}>
          {readings.map((reading, j) => (
            <code key={j}>{reading}</code>
          ))}
        </li>
      ))}
    </ul>
  );
}

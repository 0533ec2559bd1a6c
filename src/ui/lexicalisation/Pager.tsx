import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Page } from "../../project/views/lexicalisation.ts";
import { t } from "../../text/messages/messages.ts";
import { IconButton } from "../widgets/controls.tsx";
import { figure } from "../widgets/words.ts";

/** Turns the pages of a list, if it has more than one. Before the first comes the last. */
export function Pager(props: {
  page: Page<unknown>;
  /** What the list holds, in the plural. */
  noun: string;
  onTurn(number: number): void;
}): ReactNode {
  const { page, noun, onTurn } = props;
  const { rows, number, first, total } = page;
  if (rows.length === total) return null;
  const end = first + rows.length;
  return (
    <span className="inline pager">
      <IconButton
        icon={ChevronLeft}
        title={t`Previous ${noun}`}
        onClick={() => onTurn(number > 0 ? number - 1 : total)}
      />
      <small>{t`${figure(first + 1)}–${figure(end)} of ${figure(total)}`}</small>
      <IconButton
        icon={ChevronRight}
        title={t`Next ${noun}`}
        onClick={() => onTurn(end < total ? number + 1 : 0)}
      />
    </span>
  );
}

import { Ellipsis } from "lucide-react";
import type { ComponentType, ReactNode } from "react";
import { create } from "zustand";
import { t } from "../../text/messages/messages.ts";
import { useEngine } from "../state/engine.ts";
import { type Action, Menu } from "../widgets/controls.tsx";
import { Choice } from "./controls.tsx";

export interface PartProps {
  showPart(part: string): void;
}

/** A kind's tab, which shows one of its parts and remembers which. */
export function panelOf(
  parts: Record<string, ComponentType<PartProps>>,
  actions: readonly Action[] = [],
): ComponentType {
  const names = Object.keys(parts);
  const usePart = create(() => ({ part: names[0]! }));
  const showPart = (part: string): void => usePart.setState({ part });
  return function Panel(): ReactNode {
    const { part } = usePart();
    const ready = useEngine((state) => state.analysed !== undefined);
    const Part = parts[part]!;
    return (
      <>
        <div className="bar">
          <Choice label={t`Part`} value={part} options={names} onChange={showPart} />
          {actions.length > 0 && <Menu icon={Ellipsis} title={t`More actions`} actions={actions} />}
        </div>
        {ready && <Part showPart={showPart} />}
      </>
    );
  };
}

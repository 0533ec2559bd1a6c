import { ask } from "../state/engine.ts";
import { revealSource } from "../state/workspace.ts";

export async function goToRule(name: string): Promise<void> {
  const span = (await ask("ruleSpan", name))?.value;
  if (span) revealSource(span);
}

import { figure } from "../../compounds/limits.ts";

export { figure };

export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${figure(number)} ${number === 1 ? singular : plural}`;
}

export const MOD = /Mac|iP/.test(navigator.platform) ? "⌘" : "Ctrl";

import entries from "./fr.po";
import { speak } from "./messages.ts";

export function speakFrench(): void {
  speak("fr", entries);
}

import { create } from "zustand";

export interface Notice {
  message: string;
  /** An error, or a notice with an action, stays until it is dismissed. */
  kind: "info" | "error";
  action?: { title: string; run(): void };
}

const SHOWN_FOR = 5000;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function notify(
  message: string,
  kind: Notice["kind"] = "info",
  action?: Notice["action"],
): void {
  const notice = { message, kind, action };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.message !== message), notice],
  }));
  if (kind === "info" && !action) setTimeout(() => dismiss(notice), SHOWN_FOR);
}

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

/** Runs an action of the user's, and shows its failure rather than lose it in the console. */
export function attempt(action: () => unknown): void {
  (async () => action())().catch((error: Error) => notify(error.message, "error"));
}

import { create } from "zustand";

export interface Request {
  title: string;
  /** The text on the button that goes ahead. */
  verb: string;
  message?: string;
  /** Without a field, the dialog only asks for confirmation. */
  field?: { label: string; value: string; long?: boolean };
  /** Does the work. If it gives a message, the dialog stays open and shows it. */
  submit(value: string): Promise<string | void> | string | void;
}

interface Dialogs {
  open?: "projects" | "commands" | "help";
  request?: Request;
}

export const useDialogs = create<Dialogs>(() => ({}));

export function openDialog(open: Dialogs["open"]): void {
  useDialogs.setState({ open });
}

export function request(asked: Request): void {
  useDialogs.setState({ request: asked });
}

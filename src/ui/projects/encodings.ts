import { create } from "zustand";
import type { Choices, Intake } from "../../worker/open-files.ts";

export interface EncodingQuestion {
  id: number;
  doubts: Intake["doubts"];
  /** Without choices, the user has cancelled. */
  answer(choices?: Choices): void;
}

/** The dialog shows the first. */
export const useEncodingQuestions = create<{ pending: EncodingQuestion[] }>(() => ({
  pending: [],
}));

let lastId = 0;

export function askEncodings(doubts: Intake["doubts"]): Promise<Choices | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const answer = (choices?: Choices): void => {
      useEncodingQuestions.setState(({ pending }) => ({
        pending: pending.filter((each) => each.id !== id),
      }));
      resolve(choices);
    };
    useEncodingQuestions.setState(({ pending }) => ({
      pending: [...pending, { id, doubts, answer }],
    }));
  });
}

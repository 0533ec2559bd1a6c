/** The work on a sentence went past its steps. */
export class Exhausted extends Error {}

export class Budget {
  spent = 0;

  constructor(readonly steps: number) {}

  spend(steps = 1): void {
    if ((this.spent += steps) > this.steps) throw new Exhausted();
  }
}

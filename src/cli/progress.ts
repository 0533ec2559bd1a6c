import { figure } from "../compounds/limits.ts";

/** Milliseconds between two updates, and before the first. */
const INTERVAL = 250;

/** One line on a terminal, rewritten as the work goes on. It stays away from results printed there. */
export class Progress {
  private bytes = 0;
  private matches = 0;
  private due = Date.now() + INTERVAL;
  private shown = false;

  constructor(
    private readonly total: number | undefined,
    private readonly unit = "matches",
  ) {}

  add(bytes: number, matches: number): void {
    this.show(this.bytes + bytes, this.matches + matches);
  }

  show(bytes: number, matches: number): void {
    this.bytes = bytes;
    this.matches = matches;
    if (!process.stderr.isTTY || process.stdout.isTTY || Date.now() < this.due) return;
    const done = this.total
      ? `${Math.floor((100 * this.bytes) / this.total)}%`
      : `${(this.bytes / 1e6).toFixed(1)} MB`;
    process.stderr.write(`\x1b[K${done}, ${figure(this.matches)} ${this.unit}\r`);
    this.due = Date.now() + INTERVAL;
    this.shown = true;
  }

  clear(): void {
    if (this.shown) process.stderr.write("\x1b[K");
    this.shown = false;
  }
}

import type { Look } from "./look.ts";

/** Styles that inherit from one another do so this deep at most. */
const DEEPEST_STYLE = 20;

/** The named styles of an office document. */
export class Styles {
  private readonly styles = new Map<string | undefined, { look: Look; parent?: string }>();

  /** Gives the new style, to be filled in. */
  define(name = "", parent?: string): { look: Look; parent?: string } {
    const style = { look: {}, parent };
    this.styles.set(name, style);
    return style;
  }

  lookOf(name: string | undefined, depth = 0): Look {
    const style = depth < DEEPEST_STYLE ? this.styles.get(name) : undefined;
    return style ? { ...this.lookOf(style.parent, depth + 1), ...style.look } : {};
  }
}

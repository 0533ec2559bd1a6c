import type { Language } from "../../lexicon/language.ts";
import type { Results } from "../results.ts";

/** What the views of one revision are drawn from. */
export interface Scene {
  results: Results;
  /** What gains and losses are counted from. */
  baseline?: Results;
  /** Lets other work in. Resolves to false once this scene is no longer the one in view. */
  pause(): Promise<boolean>;
  /** Another language's pack, if there is one. */
  language?(code: string): Promise<Language | undefined>;
}

const memory = new WeakMap<Scene, Map<string, { key: string; value: unknown }>>();

/** The last value computed for a topic in a scene, if it was for the same key. */
export function remembered<T>(scene: Scene, topic: string, key: string, compute: () => T): T {
  const topics = memory.get(scene) ?? memory.set(scene, new Map()).get(scene)!;
  if (topics.get(topic)?.key !== key) topics.set(topic, { key, value: compute() });
  return topics.get(topic)!.value as T;
}

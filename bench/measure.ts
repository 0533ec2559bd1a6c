import { spawnSync } from "node:child_process";

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]!;
}

export interface Cost {
  seconds: number;
  megabytes: number;
}

/** Times a program with its output thrown away, and stops the benchmark if it fails. */
export function time(program: string, args: string[], cwd?: string): Cost {
  const start = performance.now();
  const { status, stderr, output, error } = spawnSync(program, args, {
    cwd,
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0)
    throw new Error(`${program} ${args.join(" ")} failed: ${error?.message ?? stderr}`);
  return { seconds, megabytes: (Number(output[3]) * 1024) / 1e6 };
}

export function timeNode(args: string[]): Cost {
  return time(process.execPath, ["--import", "./bench/peak-memory.js", ...args]);
}

export function median(costs: readonly Cost[]): Cost {
  const of = (key: keyof Cost): number =>
    quantile(
      costs.map((cost) => cost[key]),
      0.5,
    );
  return { seconds: of("seconds"), megabytes: of("megabytes") };
}

// Runs the fuzz tests for longer than the test suite does.
import { Command } from "commander";
import { startVitest } from "vitest/node";

const program = new Command("npm run fuzz --")
  .argument("[TARGET]", "part of a target's name")
  .option("--seconds <N>", "the time for each target", "60")
  .option("--seed <N>", "the first seed", "1000")
  .parse();
const { seconds, seed } = program.opts<{ seconds: string; seed: string }>();

await startVitest("test", ["scripts/fuzz"], {
  watch: false,
  testNamePattern: program.args[0],
  env: { GRAPPE_FUZZ_SECONDS: seconds, GRAPPE_FUZZ_SEED: seed },
});

// Runs Node twice at once with the same arguments. Two such halves of a text share nothing, to compare with two threads.
import { spawn } from "node:child_process";

for (let i = 0; i < 2; i++)
  spawn(process.execPath, process.argv.slice(2), { stdio: "inherit" }).on("exit", (status) => {
    if (status !== 0) process.exitCode = 1;
  });

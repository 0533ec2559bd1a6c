import { isMainThread } from "node:worker_threads";
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { isStrayPdfFailure } from "../formats/documents/document.ts";
import { UnreadableFile } from "../project/archive.ts";
import { addAnalyse } from "./analyse.ts";
import { addCheck } from "./check.ts";
import { addCompile } from "./compile.ts";
import { addDiscover } from "./discover.ts";
import { addExport } from "./export.ts";
import { addGenerate } from "./generate.ts";
import { addLexicalise } from "./lexicalise.ts";
import { addLint } from "./lint.ts";
import { EXIT_FAULT, EXIT_USAGE, fail, InputError } from "./messages.ts";
import { warnOfRepeats } from "./options.ts";
import { addParse } from "./parse.ts";
import { addServe } from "./serve.ts";
import { addTag } from "./tag.ts";
import { addTerms } from "./terms.ts";
import { addTest } from "./test.ts";
import { addTextInput } from "./text.ts";
import { serveAsThread } from "./thread.ts";
import { addTrace } from "./trace.ts";
import { addTransfer } from "./transfer.ts";
import { addUnitex } from "./unitex.ts";

const program = new Command("grappe")
  .description("Finds multi-word terms and their variants in text.")
  .version(manifest.version)
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();
for (const add of [
  addAnalyse,
  addTerms,
  addExport,
  addLint,
  addCompile,
  addGenerate,
  addTrace,
  addLexicalise,
  addDiscover,
  addParse,
  addTransfer,
  addTag,
  addUnitex,
  addCheck,
  addTest,
  addTextInput,
  addServe,
])
  add(program);
program.commands.forEach(warnOfRepeats);

/** Ends the command on an error that is no fault of its input. */
function abort(error: unknown): never {
  fail(`grappe: internal error: ${String(error).split("\n", 1)[0]}`);
  process.exit();
}

async function run(): Promise<void> {
  process.on("uncaughtException", abort);
  process.on("unhandledRejection", (reason) => isStrayPdfFailure(reason) || abort(reason));
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code === "EPIPE") process.exit();
    fail(`cannot write the output: ${error.message}`);
    process.exit(EXIT_FAULT);
  });
  // Messages that nobody reads are no reason to leave the output unfinished.
  process.stderr.on("error", () => undefined);
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
    else if (error instanceof InputError || error instanceof UnreadableFile) fail(error.message);
    else abort(error);
  }
}

// What a thread throws reaches the main one, which reports it.
if (isMainThread) void run();
else serveAsThread();

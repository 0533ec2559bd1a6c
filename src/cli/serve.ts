import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { type Command, InvalidArgumentError } from "commander";
import { CONTENT_SECURITY_POLICY } from "../project/security-policy.ts";
import { InputError, say } from "./messages.ts";

const LOOPBACK = "127.0.0.1";
/** A browser keeps projects by address, so the port must be the same from one day to the next. */
const DEFAULT_PORT = 4173;
const APP = fileURLToPath(new URL(/* @vite-ignore */ "../app/", import.meta.url));

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the IDE to this machine only")
    .option("--port <PORT>", "the port to listen on; 0 picks a free one", parsePort, DEFAULT_PORT)
    .action(async ({ port }: { port: number }) => {
      const { createServer } = await import("node:http");
      const { default: sirv } = await import("sirv");
      // In this mode sirv reads the folder for each request, so a rebuilt page is served at once.
      const files = sirv(APP, { dev: true, etag: true });
      const server = createServer((request, response) => {
        // A worker takes its policy from its own response, not from the page.
        response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        try {
          files(request, response);
        } catch {
          // A path that the file system refuses, as one with a null byte.
          response.writeHead(400).end();
        }
      }).listen(port, LOOPBACK);
      await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
        const reason =
          error.code === "EADDRINUSE" ? "it is in use, perhaps by another Grappe" : error.message;
        throw new InputError(
          `error: cannot listen on port ${port}: ${reason}; choose another with --port`,
        );
      });
      say(
        `Grappe is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`,
      );
    });
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError("A port is a number from 0 to 65535.");
  return Number(text);
}

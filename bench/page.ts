import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import type { Browser, Page } from "playwright";
import { quantile } from "./measure.ts";

const STATUS = '[role="status"][aria-label="Analysis"]';
const PATIENCE = 120_000;
/** A metarule of the largest table. The benchmark makes its comma optional, and required again. */
const METARULE = 'NPN (20) !x{N} !p{P} !y{N} -> !x !p !y <>{A, a3, a3} ",";';

/** Seconds from a first visit to the first highlight, and the compressed megabytes loaded by then. */
export async function firstVisit(
  browser: Browser,
  address: string,
): Promise<{ seconds: number; megabytes: number }> {
  const context = await browser.newContext({ serviceWorkers: "block" });
  const paths = new Set<string>();
  context.on("request", (request) =>
    paths.add(new URL(request.url()).pathname.replace(/\/$/, "/index.html")),
  );
  const page = await context.newPage();
  // A new window first loads the browser's own interface, which takes two cores a second or two.
  await page.waitForTimeout(3000);
  await page.goto(address, { waitUntil: "commit" });
  const shown = await page.waitForFunction(
    () => document.querySelector(".corpus mark") && performance.now(),
  );
  const seconds = Number(await shown.jsonValue()) / 1000;
  // The editor and the other panes may still be on their way.
  await page.waitForTimeout(3000);
  const bytes = [...paths].reduce(
    (sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`)).length,
    0,
  );
  await context.close();
  return { seconds, megabytes: bytes / 1e6 };
}

/** Opens a list, a text and any other files as a project, with the concordance in view. */
export async function openProject(
  browser: Browser,
  address: string,
  terms: string,
  text: string,
  others: Record<string, string> = {},
): Promise<Page> {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    serviceWorkers: "block",
  });
  page.setDefaultTimeout(PATIENCE);
  await page.goto(address);
  await page.waitForSelector(".cm-line");
  const files = {
    "grappe.json": '{"format":1,"name":"Benchmark"}',
    "list.terms": terms,
    "own.rules": METARULE,
    "corpus/text.txt": text,
    ...others,
  };
  const zip = zipSync(
    Object.fromEntries(Object.entries(files).map(([name, content]) => [name, strToU8(content)])),
    { level: 1 },
  );
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    runCommand(page, "Open files"),
  ]);
  await chooser.setFiles({
    name: "benchmark.zip",
    mimeType: "application/zip",
    buffer: Buffer.from(zip),
  });
  await page.getByRole("button", { name: "Projects: Benchmark" }).waitFor();
  await page.getByRole("tab", { name: /^Concordance/ }).click();
  await settled(page);
  await page.getByRole("grid").waitFor();
  return page;
}

/** The 95th percentile, in seconds, for keystrokes that change the matches of the terms on some lines. */
export async function termEdits(page: Page, lines: readonly number[]): Promise<number> {
  await editFile(page, "list.terms");
  const delays: number[] = [];
  for (const line of lines) {
    await page.keyboard.press("ControlOrMeta+Alt+g");
    await page.locator('input[name="line"]').fill(String(line));
    await page.keyboard.press("Enter");
    await page.keyboard.press("Home");
    await page.waitForTimeout(150);
    delays.push(await delayOf(page, "q"), await delayOf(page, "Backspace"));
  }

  return quantile(delays, 0.95);
}

/** The median, in seconds. */
export async function metaruleEdits(page: Page): Promise<number> {
  await editFile(page, "own.rules");
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  const delays: number[] = [];
  for (let i = 0; i < 3; i++)
    delays.push(await delayOf(page, "?"), await delayOf(page, "Backspace"));
  return quantile(delays, 0.5);
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  dur?: number;
  args?: { name?: string };
}

async function typeAndScroll(page: Page): Promise<void> {
  await page.keyboard.press("End");
  await page.keyboard.type(" de nuit et de jour", { delay: 120 });
  for (const selector of [".cm-scroller", '[role="grid"]']) {
    const box = (await page.locator(selector).first().boundingBox())!;
    await page.mouse.move(box.x + box.width / 2, box.y + 100);
    for (let i = 0; i < 15; i++) {
      await page.mouse.wheel(0, 400);
      await page.waitForTimeout(50);
    }
  }
}

/** The tasks of over 50 ms that the browser itself reports while typing a term and scrolling each pane. */
export async function longTasks(page: Page): Promise<number[]> {
  await editFile(page, "list.terms");
  const seen = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    return durations;
  });
  await typeAndScroll(page);
  await settled(page);
  return seen.jsonValue();
}

/** The longest task of the same work, in seconds. It takes a trace to time short ones, which slows the page. */
export async function longestTask(browser: Browser, page: Page): Promise<number> {
  await editFile(page, "list.terms");
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await typeAndScroll(page);
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as {
    traceEvents: TraceEvent[];
  };
  const main = new Set(
    traceEvents
      .filter(({ args }) => args?.name === "CrRendererMain")
      .map(({ pid, tid }) => `${pid} ${tid}`),
  );
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name === "RunTask" && main.has(`${pid} ${tid}`),
  );
  return (
    quantile(
      tasks.map(({ dur = 0 }) => dur),
      1,
    ) / 1e6
  );
}

async function runCommand(page: Page, title: string): Promise<void> {
  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("combobox", { name: "Command, file or rule" }).fill(title);
  await page.getByRole("option", { selected: true }).filter({ hasText: title }).waitFor();
  await page.keyboard.press("Enter");
}

async function editFile(page: Page, path: string): Promise<void> {
  await runCommand(page, path);
  await page.locator(".cm-line", { hasText: /^[^@]/ }).first().click();
  await settled(page);
}

async function settled(page: Page): Promise<void> {
  await page.waitForSelector(`${STATUS}[aria-busy="false"]`);
  await page.waitForSelector('[role="status"][aria-label="Saving"][aria-busy="false"]');
}

/** Seconds from a key to the frame in which both the counts and the concordance have changed. */
async function delayOf(page: Page, key: string): Promise<number> {
  const watch = await page.evaluateHandle((status) => {
    const counts = document.querySelector(status)!;
    const grid = document.querySelector('[role="grid"]')!;
    const [text, rows] = [counts.textContent, grid.ariaRowCount];
    let pressed = 0;
    addEventListener("keydown", (event) => (pressed = event.timeStamp), {
      once: true,
      capture: true,
    });
    const delay = new Promise<number>((resolve, reject) => {
      const observer = new MutationObserver(() => {
        if (counts.textContent === text || grid.ariaRowCount === rows) return;
        observer.disconnect();
        requestAnimationFrame(() => resolve(performance.now() - pressed));
      });
      observer.observe(document.body, {
        subtree: true,
        attributes: true,
        characterData: true,
        childList: true,
      });
      setTimeout(
        () => reject(new Error("an edit changed no match; put frequent terms first in the list")),
        60_000,
      );
    });
    return { delay };
  }, STATUS);
  await page.keyboard.press(key);
  const delay = await watch.evaluate((own) => own.delay);
  // About the pace of typing.
  await page.waitForTimeout(150);
  return delay / 1000;
}

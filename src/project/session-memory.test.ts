// What a session keeps of an edit must not be the whole file as it then was.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { edit, sessionOn } from "./session.fixture.ts";

const EDITS = 40;
const PADDING = `// ${"x".repeat(1000)}\n`.repeat(1000);
const LIST = { path: "list.terms", text: "pompe à chaleur\n" };

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");
function liveBytes() {
  collect();
  return process.memoryUsage().heapUsed;
}

const newWord = (n) => `hydro${n}ologique`.replace(/\d/g, (digit) => "bcdfglmnpr"[digit]);

test.each([
  ["a.terms", (word) => `pompe ${word}`],
  ["a.decisions", (word) => `synonym "pompe ${word}" of "pompe à chaleur"`],
  ["a.rules", (word) => `<pompe ${word}> -> pompe{N} ${word}{A};`],
])("lines added to %s one by one keep no earlier version of it", async (path, lineWith) => {
  const file = { path, text: PADDING };
  const session = await sessionOn([LIST, { ...file }], "Une pompe hydrobologique.");
  const before = liveBytes();
  for (let n = 0; n < EDITS; n++) {
    file.text += `${lineWith(newWord(n))}\n`;
    await edit(session, [LIST, { ...file }]);
  }
  expect((liveBytes() - before) / PADDING.length).toBeLessThan(EDITS / 3);
  expect(session.scene.results.texts.get(path)).toBe(file.text);
});

import { expect, test } from "vitest";
import { oneLine } from "./lines.ts";

test.each([
  ["pompe à chaleur", "pompe à chaleur"],
  ["pompe\nà\u00a0chaleur", "pompe à chaleur"],
  ["pompe  à \r\n\t chaleur", "pompe à chaleur"],
  ["\n pompe\u202f", " pompe "],
])("%j on one line is %j", (text, line) => {
  expect(oneLine(text)).toBe(line);
});

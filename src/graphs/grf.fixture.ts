/** A .grf file of separate paths, written `box > box | box`. A box that begins with `*` loops on itself. */
export function grf(paths) {
  const boxes = [["<E>"], [""]];
  for (const path of paths.split(" | ")) {
    let last = boxes[0];
    for (const text of path.split(" > ")) {
      last.push(boxes.length);
      last = text.startsWith("*") ? [text.slice(1), boxes.length] : [text];
      boxes.push(last);
    }
    last.push(1);
  }
  const lines = boxes.map(([text, ...next], i) => {
    const x = 40 + 110 * (i === 1 ? boxes.length - 1 : Math.max(0, i - 1));
    return `"${text.replaceAll('"', '\\"')}" ${x} 50 ${[next.length, ...next].join(" ")} \n`;
  });
  return `#Unigraph\n#\n${boxes.length}\n${lines.join("")}`;
}

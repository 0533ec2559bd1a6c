import type { TreeNode } from "../../compounds/match/tree.ts";
import { xmlCharacters } from "../../formats/markup.ts";
import { download } from "../widgets/download.ts";
import { drawTree } from "./draw.ts";
import { PARSE_TREE } from "./ParseTree.tsx";

const STYLES = ["fill", "stroke", "font-family", "font-size", "font-weight", "text-anchor"];
const PNG_SCALE = 2;

/** A tree as a file of its own, in the light theme whatever the page's. */
function standalone(tree: TreeNode): { source: string; width: number; height: number } {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const stage = Object.assign(document.createElement("div"), { className: "light" });
  svg.classList.add("tree");
  document.body.appendChild(stage).append(svg);
  drawTree(svg, tree, PARSE_TREE);
  for (const shape of svg.querySelectorAll("path, rect, text")) {
    const style = getComputedStyle(shape);
    for (const name of shape.tagName === "text" ? STYLES : STYLES.slice(0, 2))
      shape.setAttribute(name, style.getPropertyValue(name));
  }
  stage.remove();
  svg.removeAttribute("style");
  return {
    source: xmlCharacters(new XMLSerializer().serializeToString(svg)),
    width: svg.width.baseVal.value,
    height: svg.height.baseVal.value,
  };
}

export function exportSvg(tree: TreeNode): void {
  download(`${tree.label}.svg`, [standalone(tree).source], "image/svg+xml");
}

export async function exportPng(tree: TreeNode): Promise<void> {
  const { source, width, height } = standalone(tree);
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(source)}`,
  });
  await image.decode();
  const canvas = new OffscreenCanvas(Math.ceil(width * PNG_SCALE), Math.ceil(height * PNG_SCALE));
  const context = canvas.getContext("2d")!;
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(`${tree.label}.png`, [await canvas.convertToBlob()], "image/png");
}

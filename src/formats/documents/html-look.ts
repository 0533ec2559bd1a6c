// What attributes and style sheets say of an element's look.
import { isSymbolFont, type Look } from "./look.ts";

const UNSEEN = new Set(
  "script style template title noscript noframes iframe svg xml rt rp".split(" "),
);
const HIDING = /(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse))/i;
const RAISING = /vertical-align\s*:\s*super/i;

/** The look that the page's own style sheets give to one class or id, as `.a` or `#a`. */
export type Rules = ReadonlyMap<string, Look>;

/** A class is not taken for hidden if another rule, or one under a condition, may show it. */
export function readRules(source: string): Rules {
  const rules = new Map<string, Look>();
  const shown = new Set<string>();
  const pieces = sheetsOf(source)
    .join(" ")
    .replace(/\/\*[^]*?(?:\*\/|$)|<!--|-->/g, " ")
    .split(/([{}])/);
  for (let i = 1, depth = 0; i < pieces.length; i += 2) {
    depth = Math.max(0, depth + (pieces[i] === "{" ? 1 : -1));
    if (pieces[i] !== "{" || pieces[i + 2] !== "}") continue;
    const [selectors, style] = [pieces[i - 1]!, pieces[i + 1]!];
    if (/display|visibility/i.test(style) && !HIDING.test(style))
      for (const [name] of selectors.matchAll(/[.#][\w-]+/g)) shown.add(name);
    for (const selector of depth === 1 ? selectors.split(",") : []) {
      const name = /^(?:span|div|p|a)?([.#][\w-]+)$/.exec(selector.trim())?.[1];
      if (name) rules.set(name, { ...rules.get(name), ...styleLook(style) });
    }
  }
  for (const name of shown) delete rules.get(name)?.hidden;
  return rules;
}

/** A sheet for some media only, or for browsers without scripts, is put under a condition. */
function sheetsOf(source: string): string[] {
  const parts = source.split(/<style\b/i);
  return parts.slice(1).map((rest, i) => {
    const tag = rest.slice(0, rest.indexOf(">") + 1);
    const sheet = rest.slice(tag.length).split(/<\/style/i, 1)[0]!;
    const media = /\smedia\s*=\s*["']?([^"'>]*)/i.exec(tag)?.[1] ?? "";
    const isAlways = media.split(",").some((each) => /^(?:all|screen|)$/i.test(each.trim()));
    return isAlways && !/<noscript>\s*$/i.test(parts[i]!) ? sheet : `@media {${sheet}}`;
  });
}

export function lookOf(name: string, attributes: ReadonlyMap<string, string>, rules: Rules): Look {
  const look: Look = {};
  const [classes, id, style, face, hidden] = ["class", "id", "style", "face", "hidden"].map((one) =>
    attributes.get(one),
  );
  for (const one of classes?.split(/\s+/) ?? []) Object.assign(look, rules.get(`.${one}`));
  if (id) Object.assign(look, rules.get(`#${id}`));
  if (style && /display\s*:/i.test(style)) delete look.hidden;
  if (style) Object.assign(look, styleLook(style));
  if (face) look.symbol = isSymbolFont(face);
  if (name === "sup" || attributes.get("role") === "doc-noteref") look.raised = true;
  if (UNSEEN.has(name) || (hidden !== undefined && hidden !== "until-found")) look.hidden = true;
  // A page may hide the whole of itself until its scripts have run.
  if (name === "html" || name === "body") delete look.hidden;
  return look;
}

function styleLook(style: string): Look {
  const font = /(?:^|[;\s])font-family\s*:([^;]*)/i.exec(style)?.[1];
  return {
    ...(HIDING.test(style) && { hidden: true }),
    ...(RAISING.test(style) && { raised: true }),
    ...(font && { symbol: isSymbolFont(font) }),
  };
}

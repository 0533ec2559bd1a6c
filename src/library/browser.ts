import { openers } from "./open.ts";

export { GrappeError } from "./error.ts";
export { analyse, generate } from "./grammar.ts";
export { exportTermbase, lint, review } from "./termbase.ts";

export const { compile, load } = openers({
  base: () => location.href,
  async read(address) {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  },
});

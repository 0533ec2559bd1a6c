import { setFlagsFromString } from "node:v8";

/** V8 would let the heap grow to four times what is in use before it frees old objects. */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=35");
}

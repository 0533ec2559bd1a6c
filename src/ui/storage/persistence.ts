/** Asks the browser not to clear the projects when the disk runs low, unless it would prompt. */
export async function askToPersist(): Promise<void> {
  // Firefox alone prompts, and no feature tells it from the browsers that decide by themselves.
  if (/\bGecko\/\d/.test(navigator.userAgent)) return;
  try {
    await navigator.storage.persist();
  } catch {
    // There is no such storage on a plain HTTP host; the projects are saved all the same.
  }
}

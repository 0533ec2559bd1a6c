/** Small settings, which are no loss if the browser will not keep them. The 1 is their format. */
const PREFIX = "grappe.1.";

export const preferences: Pick<Storage, "getItem" | "setItem"> = {
  getItem(key) {
    try {
      return sessionStorage.getItem(PREFIX + key) ?? localStorage.getItem(PREFIX + key);
    } catch {
      return null;
    }
  },
  // Each tab remembers its own, and a new tab starts from the latest.
  setItem(key, value) {
    try {
      for (const storage of [sessionStorage, localStorage]) storage.setItem(PREFIX + key, value);
    } catch {
      // Storage is full or forbidden; the autosave reports that.
    }
  },
};

import { create } from "zustand";
import { preferences } from "./preferences.ts";

const systemDark = matchMedia("(prefers-color-scheme: dark)");

function chosen(): { dark: boolean } {
  const theme = preferences.getItem("theme");
  return { dark: theme === "dark" || (theme !== "light" && systemDark.matches) };
}

export const useTheme = create(chosen);

export function toggleTheme(): void {
  const dark = !useTheme.getState().dark;
  preferences.setItem("theme", dark ? "dark" : "light");
  useTheme.setState({ dark });
}

function apply(): void {
  document.documentElement.dataset.theme = useTheme.getState().dark ? "dark" : "light";
}

apply();
useTheme.subscribe(apply);
systemDark.addEventListener("change", () => useTheme.setState(chosen()));

import { useSyncExternalStore } from "react";

const TOKENS = {
  canvas: "--canvas",
  surface: "--surface",
  subtle: "--subtle",
  line: "--line",
  lineStrong: "--line-strong",
  ink: "--ink",
  muted: "--muted",
  accent: "--accent",
  accentInk: "--accent-ink",
  accentSoft: "--accent-soft",
  danger: "--danger-ink",
  warning: "--warning-ink",
  success: "--success-ink",
};

/** The page's colours as plain values, which is all that a canvas understands. */
export type CanvasTheme = Record<keyof typeof TOKENS, string>;

const themes = new Map<boolean, CanvasTheme>();

function readCanvasTheme(): CanvasTheme {
  const dark = document.documentElement.classList.contains("dark");
  const known = themes.get(dark);
  if (known) return known;
  const style = getComputedStyle(document.body);
  const colors = Object.entries(TOKENS).map(([name, token]) => [name, style.getPropertyValue(token).trim()]);
  const theme = Object.fromEntries(colors) as CanvasTheme;
  themes.set(dark, theme);
  return theme;
}

function subscribe(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ["class"] });
  return () => observer.disconnect();
}

/** Undefined on the server. */
export function useCanvasTheme(): CanvasTheme | undefined {
  return useSyncExternalStore(subscribe, readCanvasTheme, () => undefined);
}

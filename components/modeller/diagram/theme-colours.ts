import type { Colours } from "@/lib/domain/model/diagram/paint";

export const THEME: Colours = {
  canvas: "var(--canvas)",
  surface: "var(--surface)",
  ink: "var(--ink)",
  muted: "var(--muted)",
  line: "var(--line)",
  accent: "var(--accent-ink)",
};

/** `tone` is for a badge, `color` names one of the canvas's theme. */
export const ITEM_LOOKS = {
  added: { tone: "success", color: "success", word: "Added" },
  changed: { tone: "accent", color: "accentInk", word: "Changed" },
  removed: { tone: "danger", color: "danger", word: "Removed" },
} as const;

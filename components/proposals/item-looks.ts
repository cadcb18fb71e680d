/** Each tone names both a badge and a colour of the canvas. */
export const ITEM_LOOKS = {
  added: { tone: "success", word: "Added" },
  changed: { tone: "warning", word: "Changed" },
  removed: { tone: "danger", word: "Removed" },
} as const;

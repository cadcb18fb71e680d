import { useState, type KeyboardEvent } from "react";

interface RovingFocus {
  /** For each mark: only one of them is a stop of the Tab key. */
  markProps: (index: number) => { tabIndex: number; "data-mark": ""; onFocus: () => void };
  /** For the element around the marks. It gives the index that got the focus, if the key moved it. */
  move: (event: KeyboardEvent<HTMLElement>) => number | undefined;
  current: number;
}

/** Lets the arrow keys, Home and End move among a chart's marks. */
export function useRovingFocus(count: number): RovingFocus {
  const [last, setLast] = useState(0);
  const current = Math.min(last, count - 1);
  return {
    current,
    markProps: (index) => ({
      tabIndex: index === current ? 0 : -1,
      "data-mark": "",
      onFocus: () => setLast(index),
    }),
    move(event) {
      const [before, after] = [Math.max(0, current - 1), Math.min(count - 1, current + 1)];
      const targets: Record<string, number> = {
        ArrowUp: before,
        ArrowLeft: before,
        ArrowDown: after,
        ArrowRight: after,
        Home: 0,
        End: count - 1,
      };
      const target = targets[event.key];
      if (target === undefined) return undefined;
      event.preventDefault();
      event.currentTarget.querySelectorAll<HTMLElement>("[data-mark]")[target]?.focus();
      return target;
    },
  };
}

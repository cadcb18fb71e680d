import { useLayoutEffect, useRef, type RefObject } from "react";
import { groupBy } from "@/lib/domain/collections/group-by";
import { ROW_HEIGHT } from "./grid-column";

/** Keeps the same rows in view when a reload adds or removes some above them. Another `order` starts at the top. */
export function useSteadyScroll(
  scroller: RefObject<HTMLElement | null>,
  keys: string[],
  order?: string,
): void {
  const before = useRef({ keys, order });
  useLayoutEffect(() => {
    const [element, old] = [scroller.current, before.current];
    before.current = { keys, order };
    if (!element?.scrollTop) return;
    if (old.order !== order) return element.scrollTo({ top: 0 });
    const first = Math.floor(element.scrollTop / ROW_HEIGHT);
    const seen = old.keys.slice(first, first + Math.ceil(element.clientHeight / ROW_HEIGHT));
    if (seen.every((key, at) => keys[first + at] === key)) return;
    const shifts = seen.flatMap((key, at) => (keys.includes(key) ? keys.indexOf(key) - first - at : []));
    // The view goes with most of its rows, not with one that was sorted far away.
    const [shift = 0] =
      [...groupBy(shifts, (one) => one).values()].sort((a, b) => b.length - a.length)[0] ?? [];
    if (shift !== 0) element.scrollTo({ top: element.scrollTop + shift * ROW_HEIGHT });
  });
}

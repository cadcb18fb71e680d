import { useMemo } from "react";

/** The same object for as long as its content is the same, so that a reload which brings no news redraws nothing. */
export function useSameJson<T extends object>(value: T): T {
  const text = JSON.stringify(value);
  return useMemo(() => JSON.parse(text) as T, [text]);
}

import { useEffect, useEffectEvent } from "react";
import type { Written } from "@/lib/domain/changes/change";

const listeners = new Set<(written: Written[]) => void>();

export function announceWritten(written: Written[]): void {
  for (const listener of listeners) listener(written);
}

/** Hears of every save in this browser, whichever component made it. */
export function useWritten(listener: (written: Written[]) => void): void {
  const hear = useEffectEvent(listener);
  useEffect(() => {
    const forward = (written: Written[]): void => hear(written);
    listeners.add(forward);
    return () => void listeners.delete(forward);
  }, []);
}

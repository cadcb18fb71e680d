import { useEffect, useState } from "react";
import { useRead } from "@/components/ui/client";
import type { OutputOf } from "@/lib/api/routes";

const TYPING_PAUSE_MS = 150;
const MAX_TEXT = 200;

/** The commonest values that hold what has been typed, from a bounded read, so that it suits any size of collection. */
export function useCommonValues(
  collections: string[],
  path: string[],
  typed: string,
): OutputOf<"patterns/values"> | undefined {
  const [text, setText] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setText(typed.slice(0, MAX_TEXT)), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return useRead(
    "patterns/values",
    { collections, path, text },
    { enabled: path.length > 0, keepPrevious: true },
  ).data;
}

import { useCallback, useMemo, useState, useSyncExternalStore } from "react";
import type { z } from "zod";
import { parseJson, stringifyJson } from "@/lib/domain/json/exact-json";
import { toast } from "../toast";
import { useDatabase } from "./database-context";

const listeners = new Set<() => void>();
/** What the browser's storage had no room for, kept until the page is closed. */
const overflow = new Map<string, string>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  window.addEventListener("storage", listener);
  return () => {
    listeners.delete(listener);
    window.removeEventListener("storage", listener);
  };
}

function readText(key: string): string | null {
  return overflow.get(key) ?? localStorage.getItem(key);
}

function writeText(key: string, text: string): void {
  try {
    localStorage.setItem(key, text);
    overflow.delete(key);
  } catch {
    overflow.set(key, text);
    toast.warning("This browser's storage is full, so this will not survive a reload.", {
      id: "storage-full",
    });
  }
  for (const listener of listeners) listener();
}

function decode<T>(text: string | null, schema: z.ZodType<T>, fallback: T): T {
  try {
    return text === null ? fallback : schema.parse(parseJson(text));
  } catch {
    return fallback;
  }
}

/**
 * State that this browser keeps for this user and database. Each format `version` has its own entry, so none
 * overwrites another. `schema` must be a constant. The third value is false until storage has been read.
 */
export function useStored<T>(
  name: string,
  version: number,
  schema: z.ZodType<T>,
  initial: T,
): [T, (next: T | ((current: T) => T)) => void, boolean] {
  const { user, database } = useDatabase();
  const [fallback] = useState(initial);
  const key = JSON.stringify(["edgewise", user, database, name, version]);
  const text = useSyncExternalStore(
    subscribe,
    () => readText(key),
    () => undefined,
  );
  const value = useMemo(() => decode(text ?? null, schema, fallback), [text, schema, fallback]);
  const store = useCallback(
    (next: T | ((current: T) => T)) =>
      writeText(
        key,
        stringifyJson(next instanceof Function ? next(decode(readText(key), schema, fallback)) : next),
      ),
    [key, schema, fallback],
  );
  return [value, store, text !== undefined];
}

import { useCallback, useEffect, useMemo, useState, useSyncExternalStore } from "react";
import type { z } from "zod";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { decodeStored, encodeStored } from "@/lib/domain/json/stored-json";
import { toast } from "../toast";
import { keepCopy, readText, subscribe, writeText } from "./browser-storage";
import { useDatabase } from "./database-context";

function keepUnreadable(name: string, key: string, text: string): void {
  const copyKey = keepCopy(key, text);
  if (!copyKey) return;
  toast.warning(`Some of “${name}” in this browser could not be read, and is left out.`, {
    description: `The original is kept in the browser's local storage, under ${copyKey}.`,
    duration: 20_000,
  });
}

/**
 * State that this browser keeps for this user and database. Each format `version` has its own entry, so none
 * overwrites another. `schema` must be a constant. The third value is false until storage has been read.
 * A value that fails the schema is not stored, and a stored one that fails it is salvaged. The user is told of both.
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
  const { value, damaged } = useMemo(
    () => decodeStored(text ?? null, schema, fallback),
    [text, schema, fallback],
  );
  useEffect(() => {
    if (damaged) keepUnreadable(name, key, text ?? "");
  }, [damaged, name, key, text]);
  const store = useCallback(
    (next: T | ((current: T) => T)) => {
      const before = readText(key);
      const current = decodeStored(before, schema, fallback);
      if (current.damaged) keepUnreadable(name, key, before ?? "");
      const changed = next instanceof Function ? next(current.value) : next;
      try {
        writeText(key, encodeStored(changed, schema));
      } catch (error) {
        toast.error(describeFailure(error).message, {
          id: key,
          description: `The change to “${name}” was not kept.`,
        });
      }
    },
    [name, key, schema, fallback],
  );
  return [value, store, text !== undefined];
}

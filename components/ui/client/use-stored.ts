import { useCallback, useEffect, useMemo, useState, useSyncExternalStore } from "react";
import type { z } from "zod";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { decodeStored, encodeStored } from "@/lib/domain/json/stored-json";
import { toast } from "../toast";
import { keepCopy, readText, removeText, subscribe, writeText } from "./browser-storage";
import { useDatabase } from "./database-context";

function keepUnreadable(name: string, key: string, text: string): void {
  const copyKey = keepCopy(key, text);
  if (!copyKey) return;
  toast.warning(`Some of “${name}” in this browser could not be read, and is left out.`, {
    description: `The original is kept in the browser's local storage, under ${copyKey}.`,
    duration: 20_000,
  });
}

function keyOf(user: string, database: string, name: string, version: number): string {
  return JSON.stringify(["edgewise", user, database, name, version]);
}

/** For a value that is about to be replaced, so what cannot be read of it is kept first. */
function readValue<T>(name: string, key: string, schema: z.ZodType<T>, fallback: T): T {
  const text = readText(key);
  const { value, damaged } = decodeStored(text, schema, fallback);
  if (damaged) keepUnreadable(name, key, text ?? "");
  return value;
}

function writeValue<T>(name: string, key: string, schema: z.ZodType<T>, value: T): void {
  try {
    writeText(key, encodeStored(value, schema));
  } catch (error) {
    toast.error(describeFailure(error).message, {
      id: key,
      description: `The change to “${name}” was not kept.`,
    });
  }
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
  const key = keyOf(user, database, name, version);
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
      const current = readValue(name, key, schema, fallback);
      const changed = next instanceof Function ? next(current) : next;
      // Entries come and go with unsaved forms, and must not pile up.
      if (changed === null && fallback === null) removeText(key);
      else writeValue(name, key, schema, changed);
    },
    [name, key, schema, fallback],
  );
  return [value, store, text !== undefined];
}

export interface StoredEntries {
  read: <T>(name: string, version: number, schema: z.ZodType<T>) => T | undefined;
  write: <T>(name: string, version: number, schema: z.ZodType<T>, value: T) => void;
  /** Does nothing if there is no entry `name`. */
  copy: (name: string, newName: string, version: number) => void;
  remove: (name: string, version: number) => void;
}

/** The entries of `useStored`, for a handler that learns their names only when it runs. */
export function useStorage(): StoredEntries {
  const { user, database } = useDatabase();
  const key = (name: string, version: number): string => keyOf(user, database, name, version);
  return {
    read: <T>(name: string, version: number, schema: z.ZodType<T>) =>
      readValue<T | undefined>(name, key(name, version), schema, undefined),
    write: (name, version, schema, value) => writeValue(name, key(name, version), schema, value),
    copy(name, newName, version) {
      const text = readText(key(name, version));
      if (text !== null) writeText(key(newName, version), text);
    },
    remove: (name, version) => removeText(key(name, version)),
  };
}

import { z } from "zod";
import { removeText, storedKeys } from "./browser-storage";
import { useStored } from "./use-stored";

const PREFIX = "unsaved ";
/** Matches the start of `useStored`'s key, whatever the user and database, and so its unreadable copies too. */
const UNSAVED_KEY = new RegExp(String.raw`^\["edgewise",(?:"(?:[^"\\]|\\.)*",){2}"${PREFIX}`);
const textSchema = z.string().nullable();

/** What is typed in a form, kept until it is set to null or someone signs out. Never give it a password. */
export function useUnsaved<T>(
  name: string,
  version: number,
  schema: z.ZodType<T | null>,
): [T | null, (next: T | null) => void] {
  const [value, store] = useStored(PREFIX + name, version, schema, null);
  return [value, store];
}

/** `useUnsaved` as the state of one text field. */
export function useUnsavedText(name: string): [string, (text: string) => void] {
  const [text, store] = useUnsaved(name, 1, textSchema);
  return [text ?? "", (next) => store(next || null)];
}

/** Of every user and database, as the browser may be a shared one. */
export function forgetUnsaved(): void {
  for (const key of storedKeys()) if (UNSAVED_KEY.test(key)) removeText(key);
}

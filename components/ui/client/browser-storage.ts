import { toast } from "../toast";

const listeners = new Set<() => void>();
/** What the browser's storage had no room for, kept until the page is closed. */
const overflow = new Map<string, string>();

const copyPrefix = (key: string): string => `${key} unreadable `;

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  window.addEventListener("storage", listener);
  return () => {
    listeners.delete(listener);
    window.removeEventListener("storage", listener);
  };
}

export function readText(key: string): string | null {
  return overflow.get(key) ?? localStorage.getItem(key);
}

export function writeText(key: string, text: string): void {
  overflow.set(key, text);
  try {
    // An unreadable entry is not overwritten while its copy has found no room.
    if (![...overflow.keys()].some((other) => other.startsWith(copyPrefix(key)))) {
      localStorage.setItem(key, text);
      overflow.delete(key);
    }
  } catch {
    toast.warning("This browser's storage is full, so this will not survive a reload.", {
      id: "storage-full",
    });
  }
  for (const listener of listeners) listener();
}

export function removeText(key: string): void {
  overflow.delete(key);
  localStorage.removeItem(key);
  for (const listener of listeners) listener();
}

export function storedKeys(): string[] {
  return [...Object.keys(localStorage), ...overflow.keys()];
}

/** Copies an entry's unreadable text beside any earlier copies. Returns the copy's key, unless it was there already. */
export function keepCopy(key: string, text: string, number = 1): string | undefined {
  const copyKey = copyPrefix(key) + number;
  const kept = readText(copyKey);
  if (kept !== null) return kept === text ? undefined : keepCopy(key, text, number + 1);
  writeText(copyKey, text);
  return copyKey;
}

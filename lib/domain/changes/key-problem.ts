import type { Json } from "@/lib/domain/json/exact-json";

const MAX_KEY_LENGTH = 254;
const ILLEGAL = /[^A-Za-z0-9_\-.@()+,=;$!*'%:]/u;

/** Why ArangoDB would refuse this key, if it would. */
export function keyProblem(key: Json): string | undefined {
  if (typeof key !== "string") return "A key must be text: put it in quotes.";
  if (key === "") return "A key cannot be empty.";
  const [illegal] = ILLEGAL.exec(key) ?? [];
  if (illegal) {
    const what = /\s/.test(illegal) ? "a space" : `“${illegal}”`;
    return `A key cannot contain ${what}. Use the letters A to Z, digits and _ - . @ ( ) + , = ; $ ! * ' % :`;
  }
  return key.length > MAX_KEY_LENGTH ? `A key has at most ${MAX_KEY_LENGTH} characters.` : undefined;
}

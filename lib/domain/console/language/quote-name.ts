import { KEYWORDS } from "@/aql-language/keywords";

const RESERVED = new Set<string>([...KEYWORDS, "MATCH", "SCAN", "WHILE", "UNTIL", "FOLD"]);

/** A collection's or attribute's name as AQL needs it written, in 3.12 and in 4.x, which reserves more words. */
export function quoteName(name: string): string {
  const isPlain = /^_*[a-zA-Z]\w*$/.test(name) && !RESERVED.has(name.toUpperCase());
  return isPlain ? name : `\`${name.replace(/[`\\]/g, "\\$&")}\``;
}

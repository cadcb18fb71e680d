import type { StoredDocument } from "@/lib/domain/changes/document";
import type { Json } from "@/lib/domain/json/exact-json";
import { editDistance } from "@/lib/domain/text/nearest-name";
import { foldLetters } from "./fold-letters";

const WORD = /[\p{L}\p{M}\p{N}]+/gu;

function textsIn(value: Json | undefined): string[] {
  if (typeof value === "string") return [value.toLowerCase()];
  return value && typeof value === "object" ? Object.values(value).flatMap(textsIn) : [];
}

function holds(texts: string[], part: string): boolean {
  const wanted = foldLetters(part);
  return texts.some((text) => foldLetters(text).includes(wanted));
}

/** Replaces each word that the document lacks by one of its own that is one typo away. */
export function correctTypos(document: StoredDocument, text: string): string {
  const texts = textsIn({ ...document, _rev: null });
  return text.replace(WORD, (word) => {
    if (holds(texts, word)) return word;
    const typed = foldLetters(word);
    const isNear = (own: string): boolean =>
      Math.abs(own.length - typed.length) <= 1 && editDistance(own, typed) <= 1;
    return texts.flatMap((each) => each.match(WORD) ?? []).find((own) => isNear(foldLetters(own))) ?? word;
  });
}

/** The first correction that one of the documents holds in one piece, as a table's search needs it. */
export function suggestSearch(documents: StoredDocument[], text: string): string | undefined {
  for (const document of documents) {
    const corrected = correctTypos(document, text);
    if (corrected !== text && holds(textsIn(document), corrected)) return corrected;
  }
  return undefined;
}

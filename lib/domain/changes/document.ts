import { getAttribute, type JsonObject } from "@/lib/domain/json/exact-json";

export interface StoredDocument extends JsonObject {
  _id: string;
  _key: string;
  _rev: string;
}

export const IDENTITY_ATTRIBUTES = ["_id", "_key", "_rev"];
export const END_ATTRIBUTES = ["_from", "_to"] as const;
export const SYSTEM_ATTRIBUTES = [...IDENTITY_ATTRIBUTES, ...END_ATTRIBUTES];
export const CAPTION_ATTRIBUTES = ["name", "title", "label", "Name", "Title", "Label"];

/** What a document is called on screen: its name, title or label, else its key. */
export function captionOf(document: JsonObject): string {
  for (const name of [...CAPTION_ATTRIBUTES, "_key"]) {
    const value = getAttribute(document, name);
    if (typeof value === "string" ? value.trim() : typeof value === "number") return String(value);
  }
  return "";
}

export function splitId(id: string): { collection: string; key: string } {
  const slash = id.indexOf("/");
  return { collection: id.slice(0, Math.max(slash, 0)), key: id.slice(slash + 1) };
}

export function omit(document: JsonObject, names: readonly string[]): JsonObject {
  return Object.fromEntries(Object.entries(document).filter(([name]) => !names.includes(name)));
}

/** What an edit can change: the attributes, and an edge's ends. */
export function contentOf(document: JsonObject): JsonObject {
  return omit(document, IDENTITY_ATTRIBUTES);
}

/** The ids at an edge's two ends; none for any other document. */
export function endsOf(document: JsonObject | null): string[] {
  return END_ATTRIBUTES.map((end) => document?.[end]).filter((id) => typeof id === "string");
}

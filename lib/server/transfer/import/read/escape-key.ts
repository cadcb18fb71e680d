import { createHash } from "node:crypto";
import { keyProblem } from "@/lib/domain/changes/key-problem";

const KEPT_OF_LONG_KEY = 200;

/** A legal key for any text: "São Paulo" becomes `S%C3%A3o%20Paulo`. Text that is a legal key stays as it is. */
export function escapeKey(text: string): string {
  if (text === "" || !keyProblem(text)) return text;
  const escaped = encodeURIComponent(text.toWellFormed().normalize()).replaceAll("~", "%7E");
  if (!keyProblem(escaped)) return escaped;
  return `${escaped.slice(0, KEPT_OF_LONG_KEY)}-${createHash("sha1").update(text).digest("hex")}`;
}

import { parseLocatedJson, type Parsed } from "@/lib/domain/json/located-json";
import { MAX_DEPTH, MAX_DOCUMENT_BYTES, TOO_DEEP, TOO_LARGE } from "./limits";

export type { Parsed };

/** Indented text is longer than what is stored. */
const MAX_TEXT_LENGTH = 8 * MAX_DOCUMENT_BYTES;

/** Reads JSON that a person typed, within the editor's limits. */
export function parseTypedJson(text: string): Parsed {
  if (text.length > MAX_TEXT_LENGTH) return { problem: TOO_LARGE };
  if (!text.trim()) return { problem: "Enter some JSON." };
  const { value, problem } = parseLocatedJson(text, { maxDepth: MAX_DEPTH, exact: true });
  if (!problem) return { value };
  const { line, column, message, tooDeep } = problem;
  return { problem: `Not valid JSON at line ${line}, column ${column}. ${tooDeep ? TOO_DEEP : message}` };
}

import type { JsonObject } from "@/lib/arango/exact-json";
import { captionOf, endsOf } from "./document";
import { previewOf } from "./field-value";

const MAX_LENGTH = 90;

/** What a sentence calls a document. An edge with no caption goes by its ends, as its key says nothing. */
export function nameOf(document: JsonObject): string {
  const [caption, ends] = [captionOf(document), endsOf(document)];
  return previewOf(
    ends.length === 2 && caption === (document._key ?? "") ? ends.join(" → ") : caption,
    MAX_LENGTH,
  );
}

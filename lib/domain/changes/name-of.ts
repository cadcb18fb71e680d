import type { JsonObject } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import { captionOf, endsOf } from "./document";

const MAX_LENGTH = 90;

/** What a sentence calls a document. An edge with no caption goes by its ends, as its key says nothing. */
export function nameOf(document: JsonObject): string {
  const [caption, ends] = [captionOf(document), endsOf(document)];
  return previewOf(
    ends.length === 2 && caption === (document._key ?? "") ? ends.join(" → ") : caption,
    MAX_LENGTH,
  );
}

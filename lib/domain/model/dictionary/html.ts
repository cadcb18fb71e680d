import { escapeXml, NOT_IN_XML } from "@/lib/domain/text/escape-xml";

/** Markup that is safe as it is. */
export interface Html {
  markup: string;
}

type Part = Html | string | false | undefined | Part[];

function markupOf(part: Part): string {
  if (Array.isArray(part)) return part.map(markupOf).join("");
  if (typeof part === "string") return escapeXml(part.replace(NOT_IN_XML, "\uFFFD"));
  return part ? part.markup : "";
}

/** Escapes every string that it is given, so a user's text stays text. */
export function html(texts: TemplateStringsArray, ...parts: Part[]): Html {
  return { markup: texts.map((text, at) => text.replace(/\n\s+/g, "\n") + markupOf(parts[at])).join("") };
}

const SEGMENT = /^(?:("(?:[^"\\]|\\.)*")|([^."]+))(?:\.(?=.)|$)/s;

function segmentsOf(text: string): string[] | undefined {
  if (text === "") return [];
  const [whole, quoted, plain = ""] = SEGMENT.exec(text) ?? [];
  const rest = whole === undefined ? undefined : segmentsOf(text.slice(whole.length));
  try {
    return rest && [quoted ? (JSON.parse(quoted) as string) : plain, ...rest];
  } catch {
    return undefined;
  }
}

/**
 * Reads what `pathLabel` writes: a dot leads into an object, and quotes keep a name whole. Text that is itself one
 * of the `known` attributes' names, or that fits no such form, names that attribute.
 */
export function parsePath(text: string, known: string[] = []): string[] {
  return (text !== "" && !known.includes(text) && segmentsOf(text)) || [text];
}

import { refuse } from "@/lib/domain/failure/failure";
import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { MAX_DUMPED_LENGTH } from "@/lib/domain/transfer/limits";
import type { Source } from "../import/read/source";
import { inFile, readDumpedText } from "../import/read/with-reading";

export interface DumpedLine {
  file: string;
  line: number;
  text: string;
}

/** What a line says. Before 3.12, each may be wrapped as `{type, data}`, and before 3.7 may remove a document. */
export type Marker = { document: JsonObject; wrapped: boolean } | { removes: string };

const MARKER = { document: 2300, oldEdge: 2301, removal: 2302 };

function refuseLong(length: number, line: number): void {
  if (length > MAX_DUMPED_LENGTH)
    refuse(
      "limit",
      `Line ${line} is longer than ${MAX_DUMPED_LENGTH / 2 ** 20} MiB, the limit for a document.`,
    );
}

/** The lines of a collection's data files that are not blank, in batches. */
export async function* dumpedLines(files: Source[], signal?: AbortSignal): AsyncGenerator<DumpedLine[]> {
  for (const source of files) {
    let [line, rest] = [0, ""];
    const numbered = (texts: string[]): DumpedLine[] =>
      texts.flatMap((text) => {
        refuseLong(text.length, ++line);
        return text.trim() === "" ? [] : { file: source.name, line, text };
      });
    try {
      for await (const chunk of readDumpedText(source, signal)) {
        const texts = chunk.split("\n");
        texts[0] = rest + texts[0];
        rest = texts.pop()!;
        yield numbered(texts);
        refuseLong(rest.length, line + 1);
      }
      yield numbered([rest]);
    } catch (error) {
      inFile(source)(error);
    }
  }
}

export function refuseLine({ file, line }: DumpedLine, reason: string): never {
  refuse("invalid", `${file}: Line ${line} is damaged. ${reason}`);
}

export function readMarker(line: DumpedLine, parse: (text: string) => Json): Marker {
  let value: Json;
  try {
    value = parse(line.text);
  } catch {
    refuseLine(line, "It is not valid JSON.");
  }
  const { _key, type, data, key } = isJsonObject(value) ? value : ({} as JsonObject);
  if (_key !== undefined) return { document: value as JsonObject, wrapped: false };
  if ((type === MARKER.document || type === MARKER.oldEdge) && isJsonObject(data))
    return { document: data, wrapped: true };
  const removes = isJsonObject(data) ? data._key : key;
  if (type === MARKER.removal && typeof removes === "string") return { removes };
  refuseLine(line, "This is not a document of a dump.");
}

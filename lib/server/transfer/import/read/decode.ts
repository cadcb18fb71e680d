import { isAscii, isUtf8 } from "node:buffer";
import { refuse } from "@/lib/domain/failure/failure";
import { decodeWestern } from "./code-page";
import { countLineEnds, type Note } from "./row";

const CHOOSE = { advice: "Choose the encoding.", field: "encoding" };
const ALIASES: Record<string, string> = {
  utf16: "utf-16le",
  cp932: "shift_jis",
  cp936: "gbk",
  cp950: "big5",
};

/** The encoding that a file's first bytes give away, if they do. */
function markedEncoding(head: Buffer): string | undefined {
  const mark = head.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") {
    refuse("unsupported", "This file is in the encoding UTF-32.", { advice: "Save it as UTF-8." });
  }
  if (mark.startsWith("efbbbf")) return "utf-8";
  if (mark.startsWith("fffe") || /^(?:(?!00)..00){2}/.test(mark)) return "utf-16le";
  if (mark.startsWith("feff") || /^(?:00(?!00)..){2}/.test(mark)) return "utf-16be";
  return undefined;
}

function knownEncoding(label: string): string {
  try {
    return new TextDecoder(ALIASES[label.toLowerCase()] ?? label).encoding;
  } catch {
    return refuse("invalid", `“${label}” is not an encoding that Edgewise knows.`, {
      advice: "Try utf-8, utf-16le, windows-1252 or the like.",
      field: "encoding",
    });
  }
}

/** Undefined where only the text itself can tell. A byte-order mark outranks the user's choice. */
export function encodingOf(head: Buffer, chosen: string | undefined): string | undefined {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head.toString("latin1", 0, 200))?.[1];
  const label = chosen ?? (declared && !/^utf-?16/i.test(declared) ? declared : undefined);
  return markedEncoding(head) ?? (label && knownEncoding(label));
}

/** How many bytes remain without a last character that may go on in the next chunk. */
function wholeLength(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    if (bytes[at]! < 0x80) break;
    if (bytes[at]! >= 0xc0) return at;
  }
  return bytes.length;
}

/** Text in a code page is hardly ever valid UTF-8, so this tells it from UTF-8 with a damaged byte. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const beyondAscii = bytes.toString().replace(/[\0-\x7f]+/g, "");
  return beyondAscii.replaceAll("\uFFFD", "").length > 0.66 * beyondAscii.length;
}

function refuseInvalid(encoding: string, bytes: Buffer, line: number): never {
  const text = new TextDecoder(encoding).decode(bytes);
  const at = line + countLineEnds(text.slice(0, Math.max(0, text.indexOf("\uFFFD"))));
  refuse("invalid", `Line ${at} is not valid ${encoding.toUpperCase()}, which this file is read as.`, CHOOSE);
}

/** Bytes to text, without a byte-order mark. With no `state.encoding`, the first byte beyond ASCII settles it. */
export async function* decode(
  bytes: AsyncIterable<Buffer>,
  state: { encoding?: string },
  note: Note,
): AsyncGenerator<string> {
  const decoder =
    state.encoding && state.encoding !== "utf-8"
      ? new TextDecoder(state.encoding, { fatal: true })
      : undefined;
  let line = 1;
  let atStart = true;

  function textOf(chunk: Buffer, more: boolean): string {
    if (decoder) {
      try {
        return decoder.decode(chunk, { stream: more });
      } catch {
        refuseInvalid(decoder.encoding, chunk, line);
      }
    }
    if (isAscii(chunk)) return chunk.toString("latin1");
    if (!state.encoding) {
      state.encoding = isMostlyUtf8(chunk) ? "utf-8" : "windows-1252";
      if (state.encoding !== "utf-8")
        note("It is not UTF-8, and was read as windows-1252 (Western European).");
    }
    if (state.encoding !== "utf-8") return decodeWestern(chunk, line);
    return isUtf8(chunk) ? chunk.toString() : refuseInvalid("utf-8", chunk, line);
  }

  function checked(text: string): string {
    const zero = text.indexOf("\0");
    if (zero >= 0 && atStart && zero < 1000) {
      const at = countLineEnds(text.slice(0, zero)) + 1;
      refuse(
        "invalid",
        `Line ${at} holds a zero byte: this is not a text file, or not read in its encoding.`,
        CHOOSE,
      );
    }
    const clean = atStart ? text.replace(/^\uFEFF+/, "") : text;
    atStart &&= text === "";
    line += countLineEnds(text);
    return clean;
  }

  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of bytes) {
    const joined = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const length = decoder ? joined.length : wholeLength(joined);
    rest = joined.subarray(length);
    yield checked(textOf(joined.subarray(0, length), true));
  }
  yield checked(textOf(rest, false));
}

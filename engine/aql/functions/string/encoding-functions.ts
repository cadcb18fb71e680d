import { randomInt, randomUUID } from "node:crypto";
import { EngineError } from "@/engine/core/engine-error";
import { parseJson } from "@/engine/core/json";
import { toJsonText } from "@/engine/aql/values/to-json-text";
import { asInteger, asText, expectNumber, expectString, wrongTypeError, type Argument } from "../arguments";
import type { FunctionContext, FunctionTable } from "../function-context";
import { checkTextLength } from "../limits";
import { WRONG_TYPE } from "../rejection";

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?=\d)|$)){4}$/;
const TOKEN_CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

function bytesOf(value: Argument, growth: number, context: FunctionContext): Buffer {
  const text = asText(value);
  checkTextLength(Buffer.byteLength(text) * growth, context);
  return Buffer.from(text);
}

export const ENCODING_FUNCTIONS: FunctionTable = {
  // Going through bytes mends any half of a surrogate pair, which the native function refuses.
  ENCODE_URI_COMPONENT: ([text], context) => encodeURIComponent(bytesOf(text, 3, context).toString()),
  IPV4_FROM_NUMBER([value]) {
    const number = Math.trunc(expectNumber(value));
    if (number < 0 || number > 0xffffffff) throw WRONG_TYPE;
    return [24, 16, 8, 0].map((shift) => (number >>> shift) & 255).join(".");
  },
  IPV4_TO_NUMBER([value]) {
    const address = expectString(value);
    if (!IPV4.test(address)) throw WRONG_TYPE;
    return address.split(".").reduce((number, octet) => number * 256 + Number(octet), 0);
  },
  IS_IPV4: ([value]) => typeof value === "string" && IPV4.test(value),
  JSON_PARSE([value], context) {
    const text = expectString(value);
    // As objects and arrays, JSON takes several times the room of its text.
    checkTextLength(text.length * 4, context);
    try {
      return parseJson(text);
    } catch (error) {
      throw error instanceof EngineError ? WRONG_TYPE : error;
    }
  },
  JSON_STRINGIFY: ([value = null]) => toJsonText(value),
  RANDOM_TOKEN([value]) {
    const length = asInteger(value);
    if (length < 0 || length > 65_536) throw wrongTypeError("RANDOM_TOKEN");
    return Array.from({ length }, () => TOKEN_CHARACTERS[randomInt(TOKEN_CHARACTERS.length)]).join("");
  },
  TO_BASE64: ([text], context) => bytesOf(text, 4 / 3, context).toString("base64"),
  TO_CHAR([value]) {
    const codePoint = Math.trunc(expectNumber(value));
    if (codePoint < 0 || codePoint > 0x10ffff) throw WRONG_TYPE;
    return Buffer.from(String.fromCodePoint(codePoint)).toString();
  },
  TO_HEX: ([text], context) => bytesOf(text, 2, context).toString("hex"),
  UUID: () => randomUUID(),
};

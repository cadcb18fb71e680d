import { createHash } from "node:crypto";
import type { Value } from "@/engine/core/value";
import { checkWeight } from "@/engine/aql/values/check-weight";
import { valueKey } from "@/engine/aql/values/value-key";
import { asText, expectArray, expectNumber } from "../arguments";
import type { AqlFunction, FunctionContext, FunctionTable } from "../function-context";
import { checkSteps } from "../limits";
import { WRONG_TYPE } from "../rejection";

const STEPS_PER_DIGEST = 200;

const CRC32C_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0x82f63b78 : 0);
  return remainder;
});

function crc32c(text: string): number {
  let crc = -1;
  for (const byte of Buffer.from(text)) crc = (crc >>> 8) ^ CRC32C_TABLE[(crc ^ byte) & 255]!;
  return ~crc >>> 0;
}

function fnv1a(text: string, context: FunctionContext): bigint {
  const bytes = Buffer.from(text);
  checkSteps(bytes.length * 10, context);
  let hash = 0xcbf29ce484222325n;
  for (const byte of bytes) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash;
}

function hexDigest(algorithm: string): AqlFunction {
  return ([text]) => createHash(algorithm).update(asText(text)).digest("hex");
}

function digestOf(value: Value): Buffer {
  return createHash("sha1").update(valueKey(value)).digest();
}

// ArangoDB leaves the algorithms of HASH and MINHASH open, so their values differ from a server's.
export const HASH_FUNCTIONS: FunctionTable = {
  CRC32: ([text]) => crc32c(asText(text)).toString(16).toUpperCase(),
  FNV64: ([text], context) => fnv1a(asText(text), context).toString(16).toUpperCase(),
  HASH: ([value = null]) => digestOf(value).readUIntBE(0, 6),
  MD5: hexDigest("md5"),
  MINHASH([values, count], context) {
    const elements = expectArray(values);
    const size = Math.trunc(expectNumber(count));
    if (size < 1) throw WRONG_TYPE;
    checkSteps(elements.length * STEPS_PER_DIGEST + checkWeight(elements), context);
    const hashes = new Set(elements.map((element) => digestOf(element).toString("base64url", 0, 8)));
    return [...hashes].sort().slice(0, size);
  },
  MINHASH_COUNT([value]) {
    const error = expectNumber(value);
    return error > 0 && error < 1 ? Math.min(Math.ceil(1 / error ** 2), Number.MAX_SAFE_INTEGER) : 1;
  },
  MINHASH_ERROR: ([count]) => 1 / Math.sqrt(Math.max(1, Math.trunc(expectNumber(count)))),
  SHA1: hexDigest("sha1"),
  SHA256: hexDigest("sha256"),
  SHA512: hexDigest("sha512"),
};

import { isUtf8 } from "node:buffer";
import { unzipSync } from "node:zlib";
import type { FastifyRequest } from "fastify";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { parseJson } from "@/engine/core/json";
import { isObject, type Value, type ValueObject } from "@/engine/core/value";
import type { Services } from "./services";

export const MAX_BODY_BYTES = 256 * 2 ** 20;

/** One request, read as ArangoDB reads it. */
export class Call {
  constructor(
    readonly services: Services,
    private readonly request: FastifyRequest,
  ) {}

  get path(): string {
    return this.request.url.split("?")[0]!;
  }

  /** A part of the path; empty where the route has none of that name. */
  param(name: string): string {
    return (this.request.params as Record<string, string>)[name] ?? "";
  }

  query(name: string): string | undefined {
    const value = (this.request.query as Record<string, string | string[]>)[name];
    return Array.isArray(value) ? value.at(-1) : value;
  }

  flag(name: string, fallback = false): boolean {
    const value = this.query(name);
    return value === undefined ? fallback : /^(true|yes|on|y|1)$/i.test(value);
  }

  header(name: string): string | undefined {
    return this.request.headers[name] as string | undefined;
  }

  text(): string {
    let bytes = this.request.body as Buffer | undefined;
    if (!bytes) return "";
    if (/^(gzip|deflate)$/.test(this.header("content-encoding") ?? "")) bytes = unpack(bytes);
    if (!isUtf8(bytes)) throw new EngineError(ERRORS.corruptedJson, "invalid JSON: the body is not UTF-8");
    return bytes.toString().replace(/^\ufeff/, "");
  }

  /** Undefined for an empty body. */
  json(): Value | undefined {
    const text = this.text();
    return text === "" ? undefined : parseJson(text);
  }

  object(): ValueObject {
    const body = this.json() ?? {};
    if (!isObject(body)) throw new EngineError(ERRORS.badParameter, "expecting a JSON object as the body");
    return body;
  }
}

function unpack(bytes: Buffer): Buffer {
  try {
    return unzipSync(bytes, { maxOutputLength: MAX_BODY_BYTES });
  } catch {
    throw new EngineError(ERRORS.badParameter, "the compressed body is broken, or too large once unpacked");
  }
}

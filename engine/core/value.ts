/** A JSON value. An integer is a bigint only where a double cannot hold it: beyond ±2^53, within 64 bits. */
export type Value = null | boolean | number | bigint | string | Value[] | ValueObject;

export interface ValueObject {
  [attribute: string]: Value;
}

export interface StoredDocument extends ValueObject {
  _key: string;
  _id: string;
  _rev: string;
}

export function isObject(value: unknown): value is ValueObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads own attributes only, so that `constructor` and `__proto__` are names like any other. */
export function getAttribute(object: ValueObject, name: string): Value | undefined {
  return Object.hasOwn(object, name) ? object[name] : undefined;
}

export function setAttribute(object: ValueObject, name: string, value: Value): void {
  if (name === "__proto__") {
    Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });
  } else {
    object[name] = value;
  }
}

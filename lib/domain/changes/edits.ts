import {
  getAttribute,
  isJsonObject,
  setAttribute,
  type Json,
  type JsonObject,
} from "@/lib/domain/json/exact-json";

/** One attribute's change. A missing `from` or `to` means that the attribute is absent, which is not null. */
export interface Edit {
  path: string[];
  from?: Json;
  to?: Json;
}

export function sameValue(a: Json | undefined, b: Json | undefined): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
  if (!isJsonObject(a) || !isJsonObject(b)) return a === b;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => sameValue(a[name], getAttribute(b, name)))
  );
}

export function valueAt(document: Json | undefined, path: string[]): Json | undefined {
  return path.reduce(
    (value, name) => (isJsonObject(value) ? getAttribute(value, name) : undefined),
    document,
  );
}

/** The edits that turn `before` into `after`. Objects are compared by attribute, arrays as a whole. */
export function editsBetween(before: JsonObject, after: JsonObject, parent: string[] = []): Edit[] {
  return [...new Set([...Object.keys(after), ...Object.keys(before)])].flatMap((name) => {
    const [from, to, path] = [getAttribute(before, name), getAttribute(after, name), [...parent, name]];
    if (isJsonObject(from) && isJsonObject(to)) return editsBetween(from, to, path);
    return sameValue(from, to) ? [] : [{ path, from, to }];
  });
}

function put(object: JsonObject, [name = "", ...rest]: string[], value: Json | undefined): void {
  if (rest.length > 0) {
    const inner = getAttribute(object, name);
    if (!isJsonObject(inner) && value === undefined) return;
    const copy = isJsonObject(inner) ? { ...inner } : {};
    put(copy, rest, value);
    setAttribute(object, name, copy);
  } else if (value === undefined) delete object[name];
  else setAttribute(object, name, value);
}

export function applyEdits<T extends JsonObject>(document: T, edits: Edit[]): T {
  const copy = { ...document };
  for (const { path, to } of edits) put(copy, path, to);
  return copy;
}

/** The edits that would overwrite what someone else has made of the same attribute. */
export function clashingEdits(current: JsonObject, edits: Edit[]): Edit[] {
  return edits.filter(({ path, from, to }) => {
    const theirs = valueAt(current, path);
    if (sameValue(theirs, to)) return false;
    const parent = valueAt(current, path.slice(0, -1));
    return !sameValue(theirs, from) || !isJsonObject(parent);
  });
}

/** A path as people write it; a name that could be misread is quoted. */
export function pathLabel(path: string[]): string {
  return path.map((name) => (/^[^\s."]([^."]*[^\s."])?$/.test(name) ? name : JSON.stringify(name))).join(".");
}

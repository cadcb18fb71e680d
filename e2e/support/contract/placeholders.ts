const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const mapValues = (object: object, change: (value: any, name: string) => unknown) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

const VOLATILE_TEXT: [RegExp, string][] = [
  [/\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z/g, "<time>"],
  [/(?<![\w-])_[\w-]{10}(?![\w-])/g, "<rev>"],
  [/\bt\d{24,}/g, "<history key>"],
];

/** Attributes that hold something generated or measured, or that the database may work out differently. */
const VOLATILE_ATTRIBUTES = new Set([
  "cursor",
  "fingerprint",
  "remainingMs",
  "statistics",
  "plan",
  "cid",
  "objectId",
  "globallyUniqueId",
]);

/** The value with each number, text and boolean replaced by its type, and each list by its first item. */
export function shapeOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice(0, 1).map(shapeOf);
  if (isObject(value)) return mapValues(value, shapeOf);
  return value == null ? value : `<${typeof value}>`;
}

/** The value with whatever differs from run to run replaced by a placeholder that names its type. */
export function withPlaceholders(value: unknown, name = ""): unknown {
  const isGeneratedId = name === "id" && /^\d+$/.test(String(value));
  if (VOLATILE_ATTRIBUTES.has(name) || isGeneratedId) return shapeOf(value);
  if (Array.isArray(value)) return value.map((item) => withPlaceholders(item));
  if (isObject(value)) return mapValues(value, withPlaceholders);
  if (typeof value !== "string") return value;
  return VOLATILE_TEXT.reduce((text, [pattern, placeholder]) => text.replace(pattern, placeholder), value);
}

/** The release kept no history of the model. */
const isNewKindOfEntry = (item: unknown) => isObject(item) && item.kind === "model" && "user" in item;

/** `actual` less the attributes that `recorded` lacks, as a later release may add to a reply. */
export function withoutAdditions(actual: unknown, recorded: unknown): unknown {
  if (Array.isArray(actual) && Array.isArray(recorded))
    return actual
      .filter((item) => !isNewKindOfEntry(item))
      .map((item, index) => withoutAdditions(item, recorded[index]));
  if (!isObject(actual) || !isObject(recorded)) return actual;
  const known = Object.entries(actual).filter(([name]) => Object.hasOwn(recorded, name));
  return mapValues(Object.fromEntries(known), (value, name) => withoutAdditions(value, recorded[name]));
}

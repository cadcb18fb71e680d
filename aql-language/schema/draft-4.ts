type Schema = Record<string, unknown>;

/** ArangoDB passes over these, which validators know from later drafts and from OpenAPI. */
const LATER_KEYWORDS = new Set(
  `const contains minContains maxContains propertyNames if then else dependentRequired dependentSchemas prefixItems
   unevaluatedItems unevaluatedProperties nullable $recursiveRef $schema $async`.split(/\s+/),
);
const HOLD_VALUES = ["enum", "default", "examples"];
const HOLD_NAMED_SCHEMAS = ["properties", "patternProperties", "definitions", "$defs", "dependencies"];

function isSchema(value: unknown): value is Schema {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A copy of a rule with only what ArangoDB heeds. `visit` may change the copy of each schema in it. */
export function asDraft4(rule: Schema, visit?: (schema: Schema) => void): Schema {
  const copy = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(copy) : isSchema(value) ? asDraft4(value, visit) : value;
  const entries = Object.entries(rule)
    .filter(([keyword]) => !LATER_KEYWORDS.has(keyword))
    .map(([keyword, value]) => {
      if (HOLD_VALUES.includes(keyword)) return [keyword, value];
      if (!HOLD_NAMED_SCHEMAS.includes(keyword) || !isSchema(value)) return [keyword, copy(value)];
      return [keyword, Object.fromEntries(Object.entries(value).map(([name, part]) => [name, copy(part)]))];
    });
  const schema = Object.fromEntries(entries) as Schema;
  visit?.(schema);
  return schema;
}

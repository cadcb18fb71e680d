import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { fieldValueOf, type FieldType, type FieldValue } from "@/lib/domain/changes/field-value";
import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";

/** A field that the form offers whether or not the document has the attribute. */
export interface OfferedField {
  name: string;
  type: FieldType;
  initial?: FieldValue;
  required?: boolean;
  description?: string;
  choices?: Json[];
}

const MAX_SUGGESTED = 12;
const TYPES: Record<string, FieldType> = {
  string: "text",
  number: "number",
  integer: "number",
  boolean: "boolean",
  array: "list",
  object: "object",
};

function fieldsOfSchema({ properties, required }: JsonObject, isNew: boolean): OfferedField[] {
  const needed = Array.isArray(required) ? required.map(String) : [];
  const declared = new Map(Object.entries(isJsonObject(properties) ? properties : {}));
  return [...new Set([...declared.keys(), ...needed])].map((name) => {
    const found = declared.get(name);
    const rule = isJsonObject(found) ? found : {};
    return {
      name,
      type:
        [rule.type]
          .flat()
          .map((type) => TYPES[String(type)])
          .find(Boolean) ?? "text",
      initial: isNew && rule.default !== undefined ? fieldValueOf(rule.default) : undefined,
      required: needed.includes(name),
      description: typeof rule.description === "string" ? rule.description : undefined,
      choices: Array.isArray(rule.enum) ? rule.enum : undefined,
    };
  });
}

/** The schema's fields. Without any, a new document is offered what its neighbours in the collection have. */
export function formTemplate(shape: CollectionShape, isNew: boolean): OfferedField[] {
  const declared = fieldsOfSchema(shape.schema?.rule ?? {}, isNew).filter(
    ({ name }) => !SYSTEM_ATTRIBUTES.includes(name),
  );
  if (!isNew) return declared;
  const usual: OfferedField[] = shape.attributes.filter(({ common }) => common).slice(0, MAX_SUGGESTED);
  const fields = declared.length > 0 ? declared : usual;
  if (fields.length === 0 && shape.type === "document") fields.push({ name: "name", type: "text" });
  const smart = shape.type === "document" && shape.smartAttribute;
  return smart && !fields.some(({ name }) => name === smart)
    ? [{ name: smart, type: "text", required: true }, ...fields]
    : fields;
}

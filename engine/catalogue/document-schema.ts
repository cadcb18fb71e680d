import Ajv from "ajv-draft-04";
import { z } from "zod";
import { asDraft4 } from "@/aql-language/schema/draft-4";
import { STRING_FORMATS } from "@/aql-language/schema/string-formats";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { hasLargeNumbers, stringifyJson } from "@/engine/core/json";
import { isObject, type StoredDocument, type Value, type ValueObject } from "@/engine/core/value";
import { parseInput } from "@/engine/core/parse-input";
import { schemaPattern } from "./schema-pattern";

const schemaSchema = z.object({
  message: z.string().default(""),
  level: z.enum(["none", "new", "moderate", "strict"]).default("strict"),
  type: z.literal("json").default("json"),
  rule: z.custom<ValueObject>(isObject, "expected an object"),
});

export type DocumentSchema = z.output<typeof schemaSchema>;

/** Throws error 1620 if the write is not allowed. */
export type Validator = (document: StoredDocument, old: StoredDocument | undefined) => void;

/** Null and `{}` both mean no schema. */
export function parseDocumentSchema(input: Value | undefined): DocumentSchema | null {
  if (input == null || (isObject(input) && Object.keys(input).length === 0)) return null;
  const schema = parseInput(schemaSchema, input, ERRORS.validationBadParameter);
  compileRule(schema.rule);
  return schema;
}

export function validatorFor(schema: DocumentSchema | null): Validator | undefined {
  if (!schema || schema.level === "none") return undefined;
  let matches: ((value: unknown) => boolean) | undefined;
  const isValid = ({ _key, _id, _rev, _from, _to, ...attributes }: StoredDocument): boolean =>
    (matches ??= compileRule(schema.rule))(withDoubles(attributes));
  return (document, old) => {
    if ((old && schema.level === "new") || isValid(document)) return;
    if (old && schema.level === "moderate" && !isValid(old)) return;
    throw new EngineError(ERRORS.validationFailed, schema.message || undefined);
  };
}

function compileRule(rule: ValueObject): (value: unknown) => boolean {
  const ajv = new Ajv({
    strict: false,
    logger: false,
    ownProperties: true,
    code: { regExp: Object.assign(schemaPattern, { code: "schemaPattern" }) },
    multipleOfPrecision: 9,
    formats: Object.fromEntries(STRING_FORMATS),
  });
  try {
    return ajv.compile(asDraft4(withDoubles(rule) as ValueObject));
  } catch (error) {
    const { validationBadParameter } = ERRORS;
    throw new EngineError(
      validationBadParameter,
      `${validationBadParameter.message}: ${(error as Error).message}`,
    );
  }
}

/** The validator knows no bigint. */
function withDoubles(value: ValueObject): unknown {
  return hasLargeNumbers(value) ? JSON.parse(stringifyJson(value)) : value;
}

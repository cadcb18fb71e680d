import { z } from "zod";
import { isJsonObject, type Json, type JsonObject } from "./exact-json";

// For input that parseJson has read. Unlike z.json() and z.record(), these keep `__proto__` and bigints.
export const jsonSchema = z.custom<Json>((value) => value !== undefined, "A value is needed.");
export const jsonObjectSchema = z.custom<JsonObject>(isJsonObject, "This must be a JSON object.");

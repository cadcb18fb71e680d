import type { Declaration } from "./declaration";

export const TYPE_DECLARATIONS: Declaration[] = [
  ["IS_ARRAY|IS_LIST(value)", "Tells whether a value is an array."],
  ["IS_BOOL(value)", "Tells whether a value is true or false."],
  ["IS_KEY(value)", "Tells whether a value would do as a document key."],
  ["IS_NULL(value)", "Tells whether a value is null."],
  ["IS_NUMBER(value)", "Tells whether a value is a number."],
  ["IS_OBJECT|IS_DOCUMENT(value)", "Tells whether a value is an object."],
  ["IS_STRING(value)", "Tells whether a value is a text."],
  ["TO_ARRAY|TO_LIST(value)", "Wraps a value in an array; an object gives its values."],
  ["TO_BOOL(value)", 'False for null, false, 0 and "", else true.'],
  ["TO_NUMBER(value)", "A value as a number; 0 where that fails."],
  ["TO_STRING(value)", "A value as a text; arrays and objects become JSON."],
  ["TYPENAME(value)", "The name of a value's type."],
];

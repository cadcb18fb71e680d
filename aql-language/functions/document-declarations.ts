import type { Declaration } from "./declaration";

export const DOCUMENT_DECLARATIONS: Declaration[] = [
  ["ATTRIBUTES|KEYS(document, skipSystem?, sort?)", "The names of the attributes."],
  ["ENTRIES(document)", "The attributes as [name, value] pairs."],
  ["HAS(document, name)", "Tells whether an attribute is there, even if it is null."],
  ["IS_SAME_COLLECTION(collection, idOrDocument)", "Tells whether an id belongs to a collection."],
  ["KEEP(document, name, ...more)", "A copy with only these attributes."],
  ["KEEP_RECURSIVE(document, name, ...more)", "A copy with only these attributes, at every level."],
  ["MATCHES(document, examples, returnIndex?)", "Tells whether a document fits an example, or which."],
  ["MERGE(document, ...more)", "Combines objects; later attributes win."],
  ["MERGE_RECURSIVE(document, ...more)", "Combines objects and the objects inside them."],
  ["PARSE_COLLECTION(idOrDocument)", "The collection part of an id."],
  ["PARSE_IDENTIFIER(idOrDocument)", "An id as { collection, key }."],
  ["PARSE_KEY(idOrDocument)", "The key part of an id."],
  ["TRANSLATE(value, lookup, fallback?)", "Looks a value up among an object's attributes."],
  ["UNSET(document, name, ...more)", "A copy without these attributes."],
  ["UNSET_RECURSIVE(document, name, ...more)", "A copy without these attributes, at every level."],
  ["VALUE(document, path)", "Follows an array of names and positions into a document."],
  ["VALUES(document, skipSystem?)", "The values of the attributes."],
  ["ZIP(names, values)", "Makes an object from an array of names and one of values."],
];

import { isJsonObject, stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { DATE_PATTERN } from "@/lib/domain/text/date-pattern";
import { allowsNull, fieldTypeOf, formatOf } from "../fields/field-type";
import { fieldsOf, type FieldEntry } from "../fields/rule-tree";
import { collectionsOfType, definitionsUsing, type CollectionModel, type Model } from "../model";
import { identifiersFor, pascalCase } from "./identifiers";

const RESERVED =
  `False None True and as assert async await break class continue def del elif else except finally for from
  global if import in is lambda nonlocal not or pass raise return try while with yield
  re str int float bool dict list len type isinstance
  Collection Edges Field EdgeDefinition Graph ValidationError Validator Rule defaults_only`.split(/\s+/);

const PYTHON_TYPES: Record<string, string> = {
  string: "(str,)",
  number: "(int, float)",
  integer: "(int, float)",
  boolean: "(bool,)",
  object: "(dict,)",
  array: "(list,)",
};

/** For a field with no pattern of its own. The database checks the last two more closely. */
const FORMAT_PATTERNS = {
  date: DATE_PATTERN,
  "date-time":
    "^[0-9]{4}-[0-9]{2}-[0-9]{2}[Tt][0-9]{2}:[0-9]{2}:[0-9]{2}([.][0-9]+)?([Zz]|[+-][0-9]{2}:[0-9]{2})$",
  email: "^.+@[^@ ]+$",
};

const PRELUDE = `import re

from pyArango.collection import Collection, Edges, Field
from pyArango.graph import EdgeDefinition, Graph
from pyArango.theExceptions import ValidationError
from pyArango.validation import Validator


class Rule(Validator):
    """A field's rule. Unlike pyArango's own validators, it lets an optional field be absent."""

    def __init__(self, types=None, needed=False, whole=False, least=None, most=None, pattern=None, choices=None):
        self.types, self.needed, self.whole = types, needed, whole
        self.least, self.most, self.pattern, self.choices = least, most, pattern, choices

    def validate(self, value):
        fault = ("is missing" if self.needed else None) if value is None else self.fault(value)
        if fault:
            raise ValidationError("%r %s" % (value, fault))
        return True

    def fault(self, value):
        if self.types and (not isinstance(value, self.types) or isinstance(value, bool) != (bool in self.types)):
            return "has the wrong type"
        if self.whole and value % 1:
            return "is not a whole number"
        size = len(value) if isinstance(value, (str, list)) else value
        if (self.least is not None and size < self.least) or (self.most is not None and size > self.most):
            return "is outside the limits"
        if self.pattern and not re.search(self.pattern, value):
            return "does not match " + self.pattern
        if self.choices is not None and value not in self.choices:
            return "is not among the choices"
        return None


def defaults_only(self, fields=None, dct=None):
    """pyArango starts every field at None, which the database would refuse where null is not allowed."""
    start = Collection.getDefaultDocument(self, fields, dct)
    return {name: value for name, value in start.items() if value is not None}`;

function literal(value: Json): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (!isJsonObject(value)) return stringifyJson(value);
  return `{${Object.entries(value)
    .map(([name, item]) => `${literal(name)}: ${literal(item)}`)
    .join(", ")}}`;
}

/** pyArango treats a nested dictionary as always there, which suits only an object that must be. */
function isNested({ required, rule }: FieldEntry): boolean {
  return required && !allowsNull(rule) && fieldTypeOf(rule) === "object" && fieldsOf(rule).length > 0;
}

/** pyArango refuses other fields at every depth or at none, so it may do so only if every depth is spelt out. */
function isClosed(rule: JsonObject): boolean {
  const holdsNoObject = (field: FieldEntry): boolean =>
    !["object", "any", "mixed"].includes(fieldTypeOf(field.rule));
  return (
    rule.additionalProperties === false &&
    rule.patternProperties === undefined &&
    fieldsOf(rule).every((field) => holdsNoObject(field) || (isNested(field) && isClosed(field.rule)))
  );
}

function fieldOf(field: FieldEntry, indent: string): string {
  const { required, rule } = field;
  const format = formatOf(fieldTypeOf(rule));
  const type = format ? "string" : fieldTypeOf(rule);
  const needed = required && !allowsNull(rule);
  if (isNested(field)) return fieldsLiteral(rule, indent);
  const limits: Partial<Record<string, string[]>> = {
    string: ["minLength", "maxLength"],
    array: ["minItems", "maxItems"],
    number: ["minimum", "maximum"],
    integer: ["minimum", "maximum"],
  };
  const [least, most] = (limits[type] ?? []).map((keyword) => rule[keyword]);
  const settings = {
    needed: needed || undefined,
    whole: type === "integer" || undefined,
    least,
    most,
    pattern: type === "string" ? (rule.pattern ?? (format && FORMAT_PATTERNS[format])) : undefined,
    choices: rule.enum,
  };
  const parts = [
    ...(PYTHON_TYPES[type] ? [PYTHON_TYPES[type]] : []),
    ...Object.entries(settings).flatMap(([name, value]) =>
      value === undefined ? [] : [`${name}=${literal(value)}`],
    ),
  ];
  const fallback = rule.default === undefined ? "" : `, default=${literal(rule.default)}`;
  return `Field(validators=[Rule(${parts.join(", ")})]${fallback})`;
}

function fieldsLiteral(rule: JsonObject, indent: string): string {
  const inner = `${indent}    `;
  const lines = fieldsOf(rule).map((field) => {
    const format = formatOf(fieldTypeOf(field.rule));
    return `${inner}${literal(field.name)}: ${fieldOf(field, inner)},${format ? `  # ${format}` : ""}\n`;
  });
  return lines.length > 0 ? `{\n${lines.join("")}${indent}}` : "{}";
}

function isIdentifier(name: string): boolean {
  return /^[a-z]\w*$/i.test(name) && !RESERVED.includes(name);
}

/** pyArango finds a class by its name, so one that Python cannot spell is made by calling the metaclass. */
function classOf(identifier: string, name: string, base: string, members: Record<string, string>): string {
  const lines = (spell: (member: string, value: string) => string): string =>
    Object.entries(members)
      .map(([member, value]) => `    ${spell(member, value)}`)
      .join("\n");
  if (identifier === name)
    return `class ${name}(${base}):\n${lines((member, value) => `${member} = ${value}`)}`;
  const body = lines((member, value) => `"${member}": ${value},`);
  return `${identifier} = type(${base})(${literal(name)}, (${base},), {\n${body}\n})`;
}

function collectionClass(identifier: string, { name, type, schema }: CollectionModel): string {
  const validation = {
    on_save: schema !== null && schema.level !== "none",
    on_set: false,
    on_load: false,
    allow_foreign_fields: !schema || !isClosed(schema.rule),
  };
  return classOf(identifier, name, type === "edge" ? "Edges" : "Collection", {
    _validation: literal(validation),
    _fields: fieldsLiteral(schema?.rule ?? {}, "    "),
    ...(schema && { getDefaultDocument: "defaults_only" }),
  });
}

/** pyArango classes for the collections and the graph. */
export function generatePython(model: Model): string {
  const graph = model.graph?.name ?? "";
  const names = model.collections.map(({ name }) => name);
  const spelt = identifiersFor(
    names.filter((name) => !isIdentifier(name)),
    pascalCase,
    [...RESERVED, ...names, graph],
  );
  const taken = [...RESERVED, ...names, ...spelt.values()];
  const graphIdentifier =
    isIdentifier(graph) && !taken.includes(graph)
      ? graph
      : (identifiersFor([graph], (name) => `${pascalCase(name)}Graph`, taken).get(graph) ?? "");
  const definitions = collectionsOfType(model, "edge").map(
    ({ name, from, to }) =>
      `        EdgeDefinition(${literal(name)}, fromCollections=${literal(from)}, toCollections=${literal(to)}),\n`,
  );
  const orphans = collectionsOfType(model, "document").filter(
    ({ name }) => !definitionsUsing(model, name)[0],
  );
  const blocks = [
    `# Generated by Edgewise from the model of ${graph}.\n${PRELUDE}`,
    ...model.collections.map((collection) =>
      collectionClass(spelt.get(collection.name) ?? collection.name, collection),
    ),
    definitions.length === 0
      ? "# There is no Graph class, as pyArango needs at least one edge definition for it."
      : classOf(graphIdentifier, graph, "Graph", {
          _edgeDefinitions: `[\n${definitions.join("")}    ]`,
          _orphanedCollections: literal(orphans.map(({ name }) => name)),
        }),
  ];
  return `${blocks.join("\n\n\n")}\n`;
}

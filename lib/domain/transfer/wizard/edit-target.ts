import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import type { Field, Target } from "../mapping";

export type Role = "_key" | "_from" | "_to";

const isRole = ({ attribute }: Field): boolean => SYSTEM_ATTRIBUTES.includes(attribute ?? "");

/** What a column feeds. Where no field names it, it keeps its name, unless the target takes only its fields. */
function fieldsOf({ fields, onlyFields }: Target, column: string): Field[] {
  const own = fields.filter((field) => field.column === column);
  return own.length > 0 || onlyFields ? own : [{ column, attribute: column }];
}

function withFields(target: Target, column: string, own: Field[]): Target {
  const kept = own.filter(({ attribute }) => attribute !== null);
  const others = target.fields.filter((field) => field.column !== column);
  return {
    ...target,
    fields: [...others, ...(kept.length > 0 || target.onlyFields ? kept : [{ column, attribute: null }])],
  };
}

/** The ordinary attribute that a column is stored as, if it is. */
export function attributeOf(target: Target, column: string): Field | undefined {
  return fieldsOf(target, column).find((field) => field.attribute !== null && !isRole(field));
}

export function withAttribute(
  target: Target,
  column: string,
  field: Omit<Field, "column"> | undefined,
): Target {
  const roles = fieldsOf(target, column).filter(isRole);
  return withFields(target, column, field ? [...roles, { ...field, column }] : roles);
}

export function rolesOf(target: Target, column: string): string[] {
  return fieldsOf(target, column)
    .filter(isRole)
    .map(({ attribute }) => attribute!);
}

/** The column that gives the key or an end. */
export function columnFor(target: Target, columns: string[], role: Role): string | undefined {
  return columns.find((column) => rolesOf(target, column).includes(role));
}

/** Moves a role to `column`. One that is left with nothing to feed becomes an ordinary attribute again. */
export function withRole(target: Target, columns: string[], role: Role, column: string | undefined): Target {
  const old = columnFor(target, columns, role);
  let next = target;
  if (old !== undefined) {
    const rest = fieldsOf(target, old).filter(({ attribute }) => attribute !== role);
    const returns = rest.length === 0 && !target.onlyFields && !SYSTEM_ATTRIBUTES.includes(old);
    next = withFields(target, old, returns ? [{ column: old, attribute: old }] : rest);
  }
  return column === undefined
    ? next
    : withFields(next, column, [...fieldsOf(next, column), { column, attribute: role }]);
}

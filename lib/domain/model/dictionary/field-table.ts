import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Facts } from "../diagram/diagram";
import { keywordsBeyondForm } from "../fields/field-type";
import { describePath, fieldsOf, ruleAt, type FieldPath } from "../fields/rule-tree";
import { summariseRule } from "../fields/summarise-rule";
import { fieldName } from "../indexes";
import type { CollectionModel } from "../model";
import { html, type Html } from "./html";

interface NestedField {
  path: FieldPath;
  rule: JsonObject;
  required: boolean;
}

interface Row {
  name: string;
  type: string;
  required: boolean;
  limits?: string;
  description?: string;
}

/** Each field, followed by what is nested in it. */
function nestedFields(parent: JsonObject, way: FieldPath = []): NestedField[] {
  const items = ruleAt(parent, [null]);
  const children: NestedField[] = fieldsOf(parent).map(({ name, ...field }) => ({
    ...field,
    path: [...way, name],
  }));
  if (Object.keys(items).length > 0) children.push({ path: [...way, null], rule: items, required: false });
  return children.flatMap((child) => [child, ...nestedFields(child.rule, child.path)]);
}

/** Whether the table leaves some of a rule unsaid. */
export function exceedsTable(rule: JsonObject): boolean {
  const rules = [rule, ...nestedFields(rule).map((field) => field.rule)];
  return rules.some((each) => keywordsBeyondForm(each).length > 0);
}

function rowOf({ path, rule, required }: NestedField): Row {
  const [type = "", ...limits] = summariseRule(rule).split(" · ");
  const description = typeof rule.description === "string" ? rule.description : undefined;
  return { name: describePath(path), type, required, limits: limits.join(" · "), description };
}

/** The fields of the rule or, where there is none, those seen in the data. */
export function fieldTable({ schema, indexes }: CollectionModel, facts: Facts | undefined): Html {
  const rows: Row[] = facts?.seen ? facts.fields : nestedFields(schema?.rule ?? {}).map(rowOf);
  if (rows.length === 0) return html``;
  const described = rows.some(({ description }) => description);

  function tagsOf({ name, required }: Row): Html[] {
    const covering = indexes.filter(({ fields }) =>
      fields.some((field) => [name, `${name}[]`].includes(fieldName(field).replaceAll("[*]", "[]"))),
    );
    const unique = covering.some((index) => index.unique === true && index.fields.length === 1);
    const tags = [required && "required", unique ? "unique" : covering.length > 0 && "indexed"];
    return tags.flatMap((tag) => (tag ? html`<span class="tag">${tag}</span> ` : []));
  }

  const lines = rows.map(
    (row) =>
      html`<tr>
        <th scope="row"><code>${row.name}</code></th>
        <td>${row.type}</td>
        <td>${tagsOf(row)}<span class="muted">${row.limits}</span></td>
        ${described && html`<td class="description">${row.description}</td>`}
      </tr>`,
  );
  return html`<table>
    <thead>
      <tr>
        <th>${facts?.seen ? "Field seen in the data" : "Field"}</th>
        <th>Type</th>
        <th>Rules</th>
        ${described && html`<th>Description</th>`}
      </tr>
    </thead>
    <tbody>
      ${lines}
    </tbody>
  </table>`;
}

import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { CAPTION_ATTRIBUTES, END_ATTRIBUTES, SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { formTemplate } from "@/lib/domain/editor/form-template";

/** The columns after the key: the ends, the caption, the rule's fields, the commonest, and then those `met` besides. */
export function tableColumns(shape: CollectionShape, met: Iterable<string> = []): string[] {
  const names = new Set([
    ...[...formTemplate(shape, false), ...shape.attributes].map(({ name }) => name),
    ...met,
  ]);
  const first = [
    ...(shape.type === "edge" ? END_ATTRIBUTES : []),
    ...CAPTION_ATTRIBUTES.filter((name) => names.has(name)),
  ];
  return [...new Set([...first, ...[...names].filter((name) => !SYSTEM_ATTRIBUTES.includes(name))])];
}

/** The columns of an open table: those `placed` stay where they are, and new ones follow while there is room. */
export function withNewColumns(placed: string[], current: string[], most: number): string[] {
  const all = [...new Set([...placed, ...current])].slice(0, most);
  return all.length > placed.length ? all : placed;
}

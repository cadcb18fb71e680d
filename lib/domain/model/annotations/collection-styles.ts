import type { CollectionStyle } from "@/lib/domain/graph/style/graph-style";
import type { AnnotationChange } from "./annotate";
import type { CollectionAnnotation } from "./annotations";

// A collection's style and its annotation have the colour and the icon in common.

export function looksInStyles(styles: CollectionStyle[]): CollectionAnnotation[] {
  return styles.flatMap(({ collection: name, color, icon }) => (color || icon ? { name, color, icon } : []));
}

/** The styles with no other colours and icons than those of `annotations`. */
export function stylesWithLooks(
  styles: CollectionStyle[],
  annotations: CollectionAnnotation[],
): CollectionStyle[] {
  const rest = new Map(
    styles.map(({ color, icon, ...style }): [string, CollectionStyle] => [style.collection, style]),
  );
  for (const { name, color, icon } of annotations)
    rest.set(name, { ...rest.get(name), collection: name, ...(color && { color }), ...(icon && { icon }) });
  return [...rest.values()].filter(({ collection, ...style }) =>
    Object.values(style).some((value) => value !== undefined),
  );
}

/** The edits that turn the colours and icons of `before` into those of `after`. */
export function lookEdits(before: CollectionStyle[], after: CollectionStyle[]): CollectionAnnotation[] {
  return [...new Set([...before, ...after].map(({ collection }) => collection))].flatMap((name) => {
    const [old, next] = [before, after].map((styles) => styles.find(({ collection }) => collection === name));
    const color = next?.color === old?.color ? undefined : (next?.color ?? null);
    const icon = next?.icon === old?.icon ? undefined : (next?.icon ?? null);
    return color === undefined && icon === undefined ? [] : { name, color, icon };
  });
}

/** Captions, sizes and lines follow a collection that is renamed or dropped. */
export function stylesAfter(styles: CollectionStyle[], change: AnnotationChange): CollectionStyle[] {
  const without = (name: string): CollectionStyle[] => styles.filter(({ collection }) => collection !== name);
  if (change.kind === "forget-collection") return without(change.collection);
  if (change.kind !== "copy-collection") return styles;
  const source = styles.find(({ collection }) => collection === change.from);
  return source ? [...without(change.to), { ...source, collection: change.to }] : styles;
}

import clsx from "clsx";
import { createElement, type ReactNode } from "react";
import type { CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { ICONS } from "@/lib/domain/graph/style/icons";
import { useCollectionLook } from "./use-collection-look";

/** A disc like the vertex on the canvas or, for edges, a bare arrow. */
export function LookIcon({ color, icon, className }: CollectionLook & { className?: string }): ReactNode {
  const bare = icon === "arrow";
  return (
    <svg
      aria-hidden
      viewBox={bare ? "-2 -2 28 28" : "-7 -7 38 38"}
      fill="none"
      stroke={bare ? color : "#fff"}
      strokeWidth={2.5}
      strokeLinecap="round"
      strokeLinejoin="round"
      className={clsx("shrink-0", className ?? "size-4")}
    >
      {!bare && <circle cx={12} cy={12} r={19} fill={color} stroke="none" />}
      {ICONS[icon].map(([tag, attributes], key) => createElement(tag, { ...attributes, key }))}
    </svg>
  );
}

export function CollectionIcon({ name, className }: { name: string; className?: string }): ReactNode {
  return <LookIcon {...useCollectionLook()(name)} className={className} />;
}

import { use, useMemo } from "react";
import type { CollectionLook } from "@/lib/domain/graph/style/collection-look";
import type { CollectionStyle } from "@/lib/domain/graph/style/graph-style";
import { lookEdits, looksInStyles, stylesWithLooks } from "@/lib/domain/model/annotations/collection-styles";
import { LookContext, useAnnotations } from "../annotations/annotations-context";
import { useOwnStyles } from "../annotations/own-annotations";

/** The styles chosen for the database's collections. Colours and icons are the team's; the rest is this user's. */
export function useCollectionStyles(): [CollectionStyle[], (styles: CollectionStyle[]) => void] {
  const { collections, change } = useAnnotations();
  const [own, setOwn] = useOwnStyles();
  const styles = useMemo(() => stylesWithLooks(own, collections), [own, collections]);
  function setStyles(next: CollectionStyle[]): void {
    setOwn((current) => stylesWithLooks(next, looksInStyles(current)));
    const edits = lookEdits(styles, next);
    if (edits.length > 0) void change([{ kind: "edit-collections", collections: edits }]);
  }
  return [styles, setStyles];
}

/** Each collection's one colour and icon. */
export function useCollectionLook(): (name: string) => CollectionLook {
  return use(LookContext);
}

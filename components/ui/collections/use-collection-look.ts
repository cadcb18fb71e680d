import { useMemo } from "react";
import type { CollectionEntry } from "@/lib/domain/catalogue/collections";
import { defaultLooks, type CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { collectionStylesSchema, type CollectionStyle } from "@/lib/domain/graph/style/graph-style";
import { useDatabase } from "../client/database-context";
import { useStored } from "../client/use-stored";

const NONE: never[] = [];

/** The styles that this user has chosen for the database's collections. */
export function useCollectionStyles(): ReturnType<typeof useStored<CollectionStyle[]>> {
  return useStored<CollectionStyle[]>("collection styles", 1, collectionStylesSchema, NONE);
}

/** Each collection's one colour and icon. `planned` ones, memoised, get the look that they will have once created. */
export function useCollectionLook(planned: CollectionEntry[] = NONE): (name: string) => CollectionLook {
  const { collections } = useDatabase();
  const [styles] = useCollectionStyles();
  return useMemo(() => {
    const defaultOf = defaultLooks([...collections, ...planned]);
    return (name) => {
      const chosen = styles.find(({ collection }) => collection === name);
      const { color, icon } = defaultOf(name);
      return { color: chosen?.color ?? color, icon: chosen?.icon ?? icon };
    };
  }, [collections, planned, styles]);
}

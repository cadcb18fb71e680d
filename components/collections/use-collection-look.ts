import { useMemo } from "react";
import { useDatabase } from "@/components/data/database-context";
import { useStored } from "@/components/data/use-stored";
import type { CollectionEntry } from "@/lib/catalogue/collections";
import { type CollectionLook, defaultLooks } from "@/lib/style/collection-look";
import { type CollectionStyle, collectionStylesSchema } from "@/lib/style/graph-style";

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

import { useEffect, useState } from "react";
import { toastFailure } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import type { ListedAttribute } from "@/lib/domain/facets/attribute-list";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { useExplorer, useExplorerState } from "./explorer-context";

const NONE: ReadonlyMap<string, JsonObject> = new Map();
const TYPING_PAUSE_MS = 120;

/** The drawn vertices or edges with these top-level attributes. While they load, the last ones stay. */
export function useDrawnDocuments(
  kind: "vertices" | "edges",
  attributes: string[],
): ReadonlyMap<string, JsonObject> {
  const explorer = useExplorer();
  const drawn = useExplorerState(({ scene }) => scene.graph[kind]);
  const dataVersion = useExplorerState((state) => state.dataVersion);
  const { collections } = useDatabase();
  const [documents, setDocuments] = useState(NONE);
  const wanted = JSON.stringify([...new Set(attributes)].sort());
  useEffect(() => {
    const names: string[] = JSON.parse(wanted);
    if (names.length === 0) return;
    const left = new AbortController();
    const timer = setTimeout(() => {
      // One collection that has been closed to the user would fail the whole read.
      const closed = [...explorer.departed].filter((gone) => !collections.some(({ name }) => name === gone));
      const ids = [...drawn.keys()].filter((id) => !closed.includes(collectionOf(id)));
      const read = explorer.documents.read(ids, names, left.signal);
      read.then((found) => left.signal.aborted || setDocuments(found), toastFailure);
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      left.abort();
    };
  }, [explorer, drawn, wanted, dataVersion, collections]);
  return documents;
}

/** The attributes of these collections, the rare and nested ones last. */
export function useKnownAttributes(collections: string[]): ListedAttribute[] {
  return useAttributes(collections).attributes;
}

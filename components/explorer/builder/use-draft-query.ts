import { useMemo } from "react";
import type { Query } from "@/lib/domain/aql/aql";
import { traversalSchema } from "@/lib/domain/explorer/traversal";
import { traversalQuery } from "@/lib/domain/explorer/traversal-query";
import { useExplorer, useExplorerState } from "../state/explorer-context";

/** The AQL for what the form holds, returning whole documents. Undefined while the form is incomplete. */
export function useDraftQuery(): Query | undefined {
  const { scope } = useExplorer();
  const draft = useExplorerState((state) => state.draft);
  return useMemo(() => {
    const { data } = traversalSchema.safeParse(draft);
    return data && traversalQuery(scope, data, "documents");
  }, [scope, draft]);
}

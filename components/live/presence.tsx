import { Eye } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { useStore } from "zustand";
import { Badge } from "@/components/ui";
import { pollSoon, useDatabase } from "@/components/ui/client";
import { presenceStore } from "./presence-store";

const MAX_NAMED = 3;

/** Tells the team that this user has a document open, and shows who else has. */
export function Presence({ id }: { id: string }): ReactNode {
  const enabled = useDatabase().teamCollections.length > 0;
  const others = useStore(presenceStore, (state) => (state.id === id ? state.others : undefined)) ?? [];
  useEffect(() => {
    if (!enabled) return;
    presenceStore.setState({ id, others: [] });
    pollSoon();
    return () => presenceStore.setState({ id: undefined, others: [] });
  }, [id, enabled]);
  const more = others.length - MAX_NAMED;
  return (
    <span
      aria-live="polite"
      title={others.join(", ")}
      className="flex max-w-full min-w-0 [&>span]:shrink [&>span]:min-w-0"
    >
      {others.length > 0 && (
        <Badge tone="success">
          <Eye aria-hidden />
          <span className="truncate">
            Also here: {others.slice(0, MAX_NAMED).join(", ")}
            {more > 0 && ` and ${more} more`}
          </span>
        </Badge>
      )}
    </span>
  );
}

import { useStored } from "@/components/ui/client";
import { handoverSchema, type Handover } from "@/lib/domain/console/handover";

/** What the console last sent to the explorer, which draws it at `?from=console`. Too many ids for an address. */
export function useHandover(): [handover: Handover, send: (handover: Handover) => void, ready: boolean] {
  return useStored("explorer handover", 1, handoverSchema, null);
}

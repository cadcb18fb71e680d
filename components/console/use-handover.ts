import { useStored } from "@/components/data/use-stored";
import { type Handover, handoverSchema } from "@/lib/console/handover";

/** What the console last sent to the explorer, which draws it at `?from=console`. Too many ids for an address. */
export function useHandover(): [handover: Handover, send: (handover: Handover) => void, ready: boolean] {
  return useStored("explorer handover", 1, handoverSchema, null);
}

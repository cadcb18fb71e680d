import { useEffect, useEffectEvent, useState } from "react";
import type { Marks, Probe, Watch } from "@/lib/domain/live/probes";
import { addFollower } from "./followers";

const FIRST_MARKS_MS = 1500;

/**
 * For what is not a cached read: calls `onChange` when one of the probes has another mark. If that resolves to false or
 * fails, it is called again after the next poll. `urgent` probes are asked first where there are too many.
 */
export function useFollower(
  probes: Probe[],
  onChange: (changed: Probe[]) => Promise<boolean>,
  urgent?: () => Probe[],
): void {
  const [known] = useState<{ watch: Watch; isLoading: boolean }>({ watch: { marks: {} }, isLoading: false });
  const hear = useEffectEvent(onChange);
  const askFirst = useEffectEvent(() => urgent?.() ?? []);
  const wanted = JSON.stringify(probes);
  useEffect(() => {
    const marks = (JSON.parse(wanted) as Probe[]).map((probe) => [probe, known.watch.marks[probe] ?? null]);
    Object.assign(known, { watch: { marks: Object.fromEntries(marks) } });
    // First marks that come late, as in a tab that was opened hidden, may be newer than what is shown.
    const timer = setTimeout(() => {
      for (const probe of Object.keys(known.watch.marks) as Probe[]) known.watch.marks[probe] ??= "unknown";
    }, FIRST_MARKS_MS);
    const remove = addFollower({
      identity: known,
      watch: () => (known.isLoading ? undefined : known.watch),
      urgent: () => askFirst(),
      async reload(changed: Marks) {
        known.isLoading = true;
        try {
          if (await hear(Object.keys(changed) as Probe[]))
            known.watch = { marks: { ...known.watch.marks, ...changed } };
        } finally {
          known.isLoading = false;
        }
      },
    });
    return () => {
      clearTimeout(timer);
      remove();
    };
  }, [known, wanted]);
}

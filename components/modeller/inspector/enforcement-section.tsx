import { ShieldCheck, ShieldHalf, TriangleAlert, type LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui";
import { sentence } from "@/lib/domain/text/format";
import { withRevision } from "@/lib/domain/model/model-draft";
import { spreadOf } from "@/lib/domain/model/plan/constraint-steps";
import { enforcementOf, type Enforcement } from "@/lib/domain/model/plan/enforcement";
import { baselineOf } from "@/lib/domain/model/rebase";
import { useDraft } from "../draft/draft-context";
import { ReviewDialog } from "../review/review-dialog";
import { PanelSection } from "./panel-section";
import type { TabProps } from "./tab-props";

const ONLY_EDGEWISE = "Edgewise refuses to break it. Other clients can";

const WORDS: Record<Enforcement["by"] | "index-drafted", [LucideIcon, string]> = {
  index: [ShieldCheck, "No client can break it: a unique index refuses."],
  "index-drafted": [
    ShieldCheck,
    "Once applied, a unique index holds every client to it, unless edges break it already.",
  ],
  "index-missing": [
    ShieldHalf,
    `${ONLY_EDGEWISE}, as it has no unique index yet. Mend any edges that break it, then build one.`,
  ],
  "index-impossible": [ShieldHalf, `${ONLY_EDGEWISE}, as the collection's shard keys allow no unique index.`],
  edgewise: [ShieldHalf, `${ONLY_EDGEWISE}.`],
  warning: [TriangleAlert, "Anyone can break it, as a vertex comes before its edges. Edgewise warns."],
};

/** Says of each constraint who can still break it. */
export function EnforcementSection({ collection, stored }: Omit<TabProps, "change">): ReactNode {
  const { live, model, steps, changeDraft, editDisabledReason } = useDraft();
  const [reviewing, setReviewing] = useState(false);
  const all = enforcementOf(
    collection,
    stored?.constraintIndexes ?? [],
    spreadOf(live, model, collection, stored),
  );
  if (all.length === 0) return null;
  const isDrafted = steps.some((step) => step.collection === collection.name);
  function review(): void {
    // Any plan builds the index if it can, so the model as it is will do.
    changeDraft((draft) => withRevision(draft, { model, baseline: baselineOf(live) }));
    setReviewing(true);
  }
  const close = (): void => setReviewing(false);
  return (
    <PanelSection title="Who can break them">
      <ul className="flex flex-col gap-2">
        {all.map(({ name, by }) => {
          const [Icon, text] = WORDS[by === "index-missing" && isDrafted ? "index-drafted" : by];
          return (
            <li key={name} className="flex items-start gap-2">
              <Icon
                aria-hidden
                className={by === "index" ? "mt-0.5 text-success-ink" : "mt-0.5 text-muted"}
              />
              <div className="min-w-0">
                <p className="font-medium">{sentence(name).slice(0, -1)}</p>{" "}
                <p className="text-xs text-muted">{text}</p>
              </div>
            </li>
          );
        })}
      </ul>
      {!isDrafted && all.some(({ by }) => by === "index-missing") && (
        <Button size="sm" className="self-start" disabledReason={editDisabledReason} onClick={review}>
          Build the unique index…
        </Button>
      )}
      <p className="text-xs text-muted">
        AQL in the console counts as another client. The graph&apos;s Health page finds what breaks a rule.
      </p>
      {reviewing && <ReviewDialog onSettle={close} onClose={close} />}
    </PanelSection>
  );
}

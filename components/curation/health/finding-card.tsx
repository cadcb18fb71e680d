import { Compass, Table2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, LinkButton } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import { splitId } from "@/lib/domain/changes/document";
import { subjectOf, type Example, type HealthFinding } from "@/lib/domain/curation/health-report";
import { deletes, REPAIR_NAMES, type Repair } from "@/lib/domain/curation/repair";
import { savedPatternAddress } from "@/lib/domain/patterns/saved-pattern";
import { collectionAddress, graphAddress } from "@/lib/domain/urls/addresses";
import { RepairDialog } from "./repair-dialog";
import { useRepairDisabledReason } from "./use-repair-disabled-reason";
import { WidenDialog } from "./widen-dialog";

const FIRST_SHOWN = 3;

function Caption({ caption, missing = [] }: Example): ReactNode {
  if (missing.length === 0) return caption;
  return caption.split(/( → )/).map((part, place) =>
    missing.includes(part) ? (
      <span
        key={place}
        title="This vertex does not exist"
        className="rounded bg-danger-soft px-1 text-danger-ink"
      >
        {part}
        <span className="sr-only"> (missing)</span>
      </span>
    ) : (
      part
    ),
  );
}

function ExampleRow({ graph, example }: { graph: string; example: Example }): ReactNode {
  const { database } = useDatabase();
  const { id, start } = example;
  const { collection, key } = splitId(id);
  const link = { variant: "ghost", size: "sm" } as const;
  return (
    <li className="flex items-center gap-2 py-0.5 pr-2 pl-4">
      <span className="truncate">
        <Caption {...example} />
      </span>
      <span className="min-w-16 flex-1 truncate text-xs text-muted">{id}</span>
      {start && (
        <LinkButton
          {...link}
          icon={<Compass />}
          aria-label={`Show ${id} on the canvas`}
          href={graphAddress(database, graph, "explore", { start, depth: 1, direction: "any" })}
        >
          Canvas
        </LinkButton>
      )}
      <LinkButton
        {...link}
        icon={<Table2 />}
        aria-label={`Open ${id} in the table`}
        href={collectionAddress(database, collection, { key })}
      >
        Table
      </LinkButton>
    </li>
  );
}

export function FindingCard({
  graph,
  finding,
  onChanged,
}: {
  graph: string;
  finding: HealthFinding;
  onChanged: () => void;
}): ReactNode {
  const { collection, cause, examples, repairs, rule } = finding;
  const { database } = useDatabase();
  const [all, setAll] = useState(false);
  const [chosen, setChosen] = useState<Repair>();
  const blockOf = useRepairDisabledReason();
  const dialog = { finding, onChanged, onClose: () => setChosen(undefined) };
  return (
    <article className="card divide-y">
      <div className="flex flex-col gap-1 px-4 py-3">
        <h3 className="flex items-center gap-2 font-medium">
          <CollectionIcon name={collection} />
          <span className="truncate">{subjectOf(finding)}</span>
        </h3>
        {cause && <p className="max-w-3xl wrap-anywhere text-muted">{cause}</p>}
        {rule !== undefined && (
          <LinkButton
            size="sm"
            className="mt-1.5 self-start"
            href={savedPatternAddress(database, graph, { name: rule, scope: "team" })}
          >
            Open the pattern
          </LinkButton>
        )}
        {repairs.length > 0 && (
          <div className="mt-1.5 flex flex-wrap gap-2">
            {repairs.map((repair) => (
              <Button
                key={repair.kind}
                size="sm"
                className={deletes(repair) ? "text-danger-ink" : undefined}
                disabledReason={blockOf(repair)}
                onClick={() => setChosen(repair)}
              >
                {REPAIR_NAMES[repair.kind]}…
              </Button>
            ))}
          </div>
        )}
      </div>
      <div className="py-1.5">
        <ul aria-label="Examples">
          {examples.slice(0, all ? undefined : FIRST_SHOWN).map((example) => (
            <ExampleRow key={example.id} graph={graph} example={example} />
          ))}
        </ul>
        {examples.length > FIRST_SHOWN && (
          <Button variant="ghost" size="sm" className="ml-2" aria-expanded={all} onClick={() => setAll(!all)}>
            {all ? "Fewer examples" : "More examples"}
          </Button>
        )}
      </div>
      {chosen &&
        (chosen.kind === "widen" ? (
          <WidenDialog repair={chosen} {...dialog} />
        ) : (
          <RepairDialog initial={chosen} {...dialog} />
        ))}
    </article>
  );
}

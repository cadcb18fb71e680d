import { ArrowRightLeft, X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui";
import { recordOf } from "@/lib/domain/migrations/migration-record";
import { describeStep } from "@/lib/domain/model/plan/describe-step";
import type { StepOf } from "@/lib/domain/model/plan/step";
import { useDraft } from "../draft/draft-context";

/** The draft's migrations, in order. */
export function MigrationList({ steps }: { steps: StepOf<"migrate">[] }): ReactNode {
  const { live, edit, editDisabledReason } = useDraft();
  const remove = (id: string): void =>
    edit(({ migrations = [], ...model }) => {
      const others = migrations.filter((migration) => migration.id !== id);
      return others.length > 0 ? { ...model, migrations: others } : model;
    });
  return (
    <ol aria-label="Migrations in the draft" className="flex flex-col gap-1">
      {steps.map((step) => (
        <li
          key={step.migration.id}
          className="flex items-start gap-2 rounded-md bg-accent-soft py-0.5 pr-0.5 pl-2"
        >
          <ArrowRightLeft aria-hidden className="mt-1.5 text-accent-ink" />
          <span className="min-w-0 flex-1 py-1 wrap-anywhere">{describeStep(step)}</span>
          <IconButton
            size="sm"
            label="Take this migration out of the draft"
            icon={<X />}
            disabledReason={
              editDisabledReason || (recordOf(live.migrations, step.migration.id) ? "It has begun." : false)
            }
            onClick={() => remove(step.migration.id)}
          />
        </li>
      ))}
    </ol>
  );
}

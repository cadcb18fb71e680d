import { ArrowRightLeft, ArrowUp, X } from "lucide-react";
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
  const putBefore = (id: string, next: string): void =>
    edit((model) => {
      const all = model.migrations ?? [];
      const [from, to] = [id, next].map((wanted) => all.findIndex((migration) => migration.id === wanted));
      return { ...model, migrations: all.toSpliced(from!, 1).toSpliced(to!, 0, all[from!]!) };
    });
  const isBegun = (at: number): boolean => Boolean(recordOf(live.migrations, steps[at]!.migration.id));
  return (
    <ol aria-label="Migrations in the draft" className="flex flex-col gap-1">
      {steps.map((step, at) => (
        <li
          key={step.migration.id}
          className="flex items-start gap-2 rounded-md bg-accent-soft py-0.5 pr-0.5 pl-2"
        >
          <ArrowRightLeft aria-hidden className="mt-1.5 text-accent-ink" />
          <span className="min-w-0 flex-1 py-1 wrap-anywhere">{describeStep(step)}</span>
          {at > 0 && !isBegun(at - 1) && step.migration.op !== "undo" && (
            <IconButton
              size="sm"
              label="Run this migration earlier"
              icon={<ArrowUp />}
              className="-mr-2"
              disabledReason={editDisabledReason}
              onClick={() => putBefore(step.migration.id, steps[at - 1]!.migration.id)}
            />
          )}
          <IconButton
            size="sm"
            label="Take this migration out of the draft"
            icon={<X />}
            disabledReason={editDisabledReason || (isBegun(at) && "It has begun.")}
            onClick={() => remove(step.migration.id)}
          />
        </li>
      ))}
    </ol>
  );
}

import { useState, type ReactNode } from "react";
import { Checkbox, FormDialog, ReadView, Table } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { fieldsOf, withField } from "@/lib/domain/model/fields/rule-tree";
import { summariseRule } from "@/lib/domain/model/fields/summarise-rule";
import { findByName } from "@/lib/domain/model/model";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { RuleDialogProps } from "./rule-dialog-props";

/** Never rounds to all or to none, as those two decide whether a field is required. */
function shareOf(part: number, whole: number): string {
  const percent = Math.min(99, Math.round((part / whole) * 100));
  return part === whole ? "100%" : percent === 0 ? "<1%" : `${percent}%`;
}

export function SuggestDialog({
  collection,
  rule,
  onChange,
  onClose,
}: RuleDialogProps & { collection: string }): ReactNode {
  const read = useRead("model/suggest", { collection });
  const [declined, setDeclined] = useState<string[]>([]);
  const isKnown = (name: string): boolean => Boolean(findByName(fieldsOf(rule), name));
  const chosen = read.data?.fields.filter(({ name }) => !isKnown(name) && !declined.includes(name)) ?? [];
  const choice = (name: string): ReactNode => (
    <Checkbox
      label={name}
      disabled={isKnown(name)}
      checked={chosen.some((field) => field.name === name)}
      onChange={({ target }) =>
        setDeclined(target.checked ? declined.filter((each) => each !== name) : [...declined, name])
      }
    />
  );
  return (
    <FormDialog
      title={`Fields found in ${collection}`}
      description={
        read.data &&
        `From ${formatNumber(read.data.sampled)} of ${countOf(read.data.total, "document")}. Review checks all of them.`
      }
      size="lg"
      submitLabel={`Add ${countOf(chosen.length, "field")}`}
      disabledReason={chosen.length === 0 && "Choose at least one field."}
      onSubmit={() => onChange(chosen.reduce((next, field) => withField(next, field.name, field), rule))}
      onClose={onClose}
    >
      <ReadView read={read}>
        {({ fields, sampled }) =>
          fields.length === 0 ? (
            <p className="text-muted">These documents have no fields of their own.</p>
          ) : (
            <Table
              rows={fields}
              columns={[
                {
                  heading: "Field",
                  rowHeader: true,
                  className: "wrap-anywhere",
                  cell: ({ name }) => choice(name),
                },
                {
                  heading: "Proposed rule",
                  className: "text-muted",
                  cell: ({ name, rule, required }) =>
                    isKnown(name)
                      ? "Has a rule already"
                      : summariseRule(rule) + (required ? " · required" : ""),
                },
                {
                  heading: "Occurs in",
                  align: "right",
                  cell: (field) => shareOf(field.occurrences, sampled),
                },
              ]}
            />
          )
        }
      </ReadView>
    </FormDialog>
  );
}

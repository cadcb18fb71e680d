import { Columns3 } from "lucide-react";
import type { ReactNode } from "react";
import { attributeLabel } from "@/components/editor/form/attribute-field";
import { Button, Checkbox, Popover } from "@/components/ui";
import { AttributeCoverage } from "@/components/ui/filter/attribute-coverage";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import type { Columns } from "./use-columns";

/** It is mounted only while the popover is open, so a table that is merely read scans nothing. */
function ColumnChoices({ collection, known, shown, setShown }: Columns): ReactNode {
  const listed = useAttributes([collection]).attributes.flatMap(({ path }) =>
    path.length === 1 ? path : [],
  );
  const names = [...new Set([...known, ...listed])];
  return (
    <>
      {names.map((name) => (
        <Checkbox
          key={name}
          className="shrink-0 wrap-anywhere"
          label={attributeLabel(name)}
          checked={shown.includes(name)}
          onChange={({ target }) => setShown([name], target.checked)}
        />
      ))}
      <AttributeCoverage collections={[collection]} />
      <div className="mt-1 flex gap-2">
        <Button size="sm" onClick={() => setShown(names, true)}>
          Show all
        </Button>
        <Button size="sm" onClick={() => setShown(names, false)}>
          Hide all
        </Button>
      </div>
    </>
  );
}

export function ColumnChooser(columns: Columns): ReactNode {
  const { known, shown } = columns;
  return (
    <Popover
      label="Columns"
      className="flex w-60 flex-col gap-2 p-3"
      trigger={
        <Button icon={<Columns3 />} disabled={known.length === 0}>
          Columns
          {shown.length < known.length && (
            <span className="font-normal text-muted">{`${shown.length} of ${known.length}`}</span>
          )}
        </Button>
      }
    >
      <ColumnChoices {...columns} />
    </Popover>
  );
}

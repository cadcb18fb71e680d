import { Columns3 } from "lucide-react";
import type { ReactNode } from "react";
import { attributeLabel } from "@/components/editor/form/attribute-field";
import { Button, Checkbox, Popover } from "@/components/ui";
import type { Columns } from "./use-columns";

export function ColumnChooser({ known, shown, setShown }: Columns): ReactNode {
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
      {known.map((name) => (
        <Checkbox
          key={name}
          className="shrink-0 wrap-anywhere"
          label={attributeLabel(name)}
          checked={shown.includes(name)}
          onChange={({ target }) => setShown([name], target.checked)}
        />
      ))}
      <div className="mt-1 flex gap-2">
        <Button size="sm" onClick={() => setShown(known, true)}>
          Show all
        </Button>
        <Button size="sm" onClick={() => setShown(known, false)}>
          Hide all
        </Button>
      </div>
    </Popover>
  );
}

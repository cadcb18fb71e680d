import { SquareTerminal } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { IconButton, Loading, Popover } from "@/components/ui";
import type { SavedQueryRunnerProps } from "./saved-queries";

const LABEL = "Run a saved query";

// It needs the AQL lexer, which would slow down the explorer's first picture.
const SavedQueries = dynamic(async () => (await import("./saved-queries")).SavedQueries, {
  loading: () => <Loading />,
});

/** For the explorer's toolbar. Closing the list cancels a query that is still running. */
export function SavedQueryRunner({ selection, onResult }: SavedQueryRunnerProps): ReactNode {
  const [open, setOpen] = useState(false);
  const trigger = <IconButton label={LABEL} icon={<SquareTerminal />} />;
  return (
    <Popover label={LABEL} trigger={trigger} open={open} onOpenChange={setOpen} className="w-80 p-1">
      <h2 className="section-title px-2 py-1.5">{LABEL}</h2>
      <SavedQueries
        selection={selection}
        onResult={(graph) => {
          setOpen(false);
          onResult(graph);
        }}
      />
    </Popover>
  );
}

import { Gauge, ListTree, PencilLine, Play } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, Button } from "@/components/ui";
import type { Mode } from "@/lib/domain/console/outcome";

interface RunButtonsProps {
  isBlank: boolean;
  writes: boolean;
  running: boolean;
  onStart: (mode: Mode) => void;
}

export function RunButtons({ isBlank, writes, running, onStart }: RunButtonsProps): ReactNode {
  const blocked = (isBlank && "Write a query first.") || (running && "Wait for the query, or cancel it.");
  return (
    <div className="flex shrink-0 items-center gap-1.5">
      {writes && (
        <Badge tone="warning">
          <PencilLine aria-hidden /> Writes data
        </Badge>
      )}
      <Button
        variant="ghost"
        icon={<ListTree />}
        tooltip="Show the plan without running the query (Ctrl+Shift+Enter)"
        disabledReason={blocked}
        onClick={() => onStart("explain")}
      >
        Explain
      </Button>
      <Button
        variant="ghost"
        icon={<Gauge />}
        tooltip="Run the query and time each step"
        disabledReason={blocked}
        onClick={() => onStart("profile")}
      >
        Profile
      </Button>
      <Button
        variant="primary"
        icon={<Play />}
        tooltip="Ctrl+Enter"
        busy={running}
        disabledReason={blocked}
        onClick={() => onStart("run")}
      >
        Run
      </Button>
    </div>
  );
}

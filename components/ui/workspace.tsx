import type { ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";

const HANDLE =
  "bg-line outline-none hover:bg-accent focus-visible:bg-accent data-[separator=active]:bg-accent";
const COLUMN = "relative flex h-full min-h-0 min-w-0 flex-col";

interface WorkspaceProps {
  /** The canvas, table or editor that takes the room. */
  children: ReactNode;
  /** On the right; left out, it is closed. */
  inspector?: ReactNode;
  inspectorWidth?: number;
  /** Under the main part; left out, it is closed. */
  below?: ReactNode;
  belowHeight?: number | string;
}

export function Workspace({
  children,
  inspector,
  inspectorWidth = 340,
  below,
  belowHeight = 240,
}: WorkspaceProps): ReactNode {
  return (
    <Group className="min-h-0 flex-1">
      <Panel id="work" minSize={320}>
        <Group orientation="vertical">
          <Panel id="stage" minSize={100} className={COLUMN}>
            {children}
          </Panel>
          {below && (
            <>
              <Separator aria-label="Resize the lower panel" className={`h-px ${HANDLE}`} />
              <Panel id="below" defaultSize={belowHeight} minSize={100} className={COLUMN}>
                {below}
              </Panel>
            </>
          )}
        </Group>
      </Panel>
      {inspector && (
        <>
          <Separator aria-label="Resize the inspector" className={`w-px ${HANDLE}`} />
          <Panel
            id="inspector"
            defaultSize={inspectorWidth}
            minSize={280}
            groupResizeBehavior="preserve-pixel-size"
          >
            <aside aria-label="Inspector" className={`${COLUMN} bg-surface`}>
              {inspector}
            </aside>
          </Panel>
        </>
      )}
    </Group>
  );
}

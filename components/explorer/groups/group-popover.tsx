import { Combine, Maximize2, Minimize2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, Field, IconButton, Input, Options, Popover, Select } from "@/components/ui";
import { groupBySchema, type GroupBy } from "@/lib/domain/graph/scene/grouping";
import { foldText } from "@/lib/domain/text/fold-text";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { groupVertices, setGroupsOpen } from "../state/group";
import { select } from "../state/select";
import { useKnownAttributes } from "../state/use-attributes";

const MAX_LISTED = 100;
const SEARCHED_FROM = 10;
const KINDS: [GroupBy["kind"], string][] = [
  ["automatic", "Automatic"],
  ["collection", "Collection"],
  ["community", "Community"],
  ["none", "Nothing"],
];
const HINTS: Record<GroupBy["kind"], string> = {
  automatic: "A hub’s many leaves fold into one, and so do many vertices with no edges.",
  collection: "The start stays apart.",
  community: "Vertices with more edges among them than to the rest, as drawn.",
  attribute: "The start stays apart, as do vertices without a value.",
  none: "Each vertex is drawn by itself.",
};

/** An attribute's name follows a dot, which no other choice starts with. */
const choiceOf = (by: GroupBy): string => (by.kind === "attribute" ? `.${by.attribute}` : by.kind);

function GroupChoice(): ReactNode {
  const explorer = useExplorer();
  const { by } = useExplorerState(({ scene }) => scene.grouping);
  const isWorking = useExplorerState(({ working }) => Boolean(working));
  const [chosen, setChosen] = useState<string>();
  const known = useKnownAttributes(explorer.scope.vertexCollections).map(({ name }) => name);
  const attributes = new Set([...known, ...(by.kind === "attribute" ? [by.attribute] : [])]);
  function choose(value: string): void {
    setChosen(value);
    groupVertices(
      explorer,
      groupBySchema.parse(
        value[0] === "." ? { kind: "attribute", attribute: value.slice(1) } : { kind: value },
      ),
    );
  }
  return (
    <Field label="Group by" hint={HINTS[by.kind]}>
      <Select value={(isWorking && chosen) || choiceOf(by)} onChange={({ target }) => choose(target.value)}>
        <Options of={KINDS} />
        <optgroup label="Attribute">
          <Options of={[...attributes].map((name) => [`.${name}`, name])} />
        </optgroup>
      </Select>
    </Field>
  );
}

function GroupList({ onSelect }: { onSelect: () => void }): ReactNode {
  const explorer = useExplorer();
  const { groups } = useExplorerState(({ scene }) => scene.grouping);
  const [typed, setTyped] = useState("");
  if (groups.length === 0) return null;
  const matching = groups.filter(({ label, title = label }) => foldText(title).includes(foldText(typed)));
  const open = groups.filter(({ isOpen }) => isOpen);
  return (
    <section className="flex min-h-0 flex-col gap-1.5 border-t pt-2">
      <div className="flex h-7 shrink-0 items-center justify-between">
        <h3 className="section-title">{countOf(groups.length, "group")}</h3>
        {open.length > 0 && (
          <Button size="sm" variant="ghost" onClick={() => setGroupsOpen(explorer, open, false)}>
            Close all
          </Button>
        )}
      </div>
      {(groups.length >= SEARCHED_FROM || typed) && (
        <Input
          aria-label="Find a group"
          placeholder="Find a group"
          className="shrink-0"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
      <ul aria-label="Groups" className="-mx-1.5 max-h-64 overflow-y-auto">
        {matching.slice(0, MAX_LISTED).map((group) => {
          const { id, label, title = label, members, isOpen } = group;
          return (
            <li key={id} className="flex items-center rounded-md hover:bg-subtle">
              <button
                type="button"
                title={`Select ${title}`}
                onClick={() => {
                  select(explorer, members);
                  explorer.canvas?.reveal(
                    members.flatMap((member) => explorer.state.scene.positions.get(member) ?? []),
                  );
                  onSelect();
                }}
                className="flex h-7 min-w-0 flex-1 items-center gap-2 rounded-md px-1.5 -outline-offset-2"
              >
                <span className="truncate">{title}</span>{" "}
                <span className="ml-auto text-muted tabular-nums">{formatNumber(members.length)}</span>
              </button>
              <IconButton
                size="sm"
                label={`${isOpen ? "Close" : "Open"} ${title}`}
                icon={isOpen ? <Minimize2 /> : <Maximize2 />}
                onClick={() => setGroupsOpen(explorer, [group], !isOpen)}
              />
            </li>
          );
        })}
      </ul>
      {matching.length > MAX_LISTED && (
        <p className="text-xs text-muted">
          Type to find the other {formatNumber(matching.length - MAX_LISTED)}.
        </p>
      )}
    </section>
  );
}

/** Chooses how vertices are folded, and lists the groups for those who do without the mouse. */
export function GroupPopover(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const isGrouped = useExplorerState(({ scene }) => !["automatic", "none"].includes(scene.grouping.by.kind));
  return (
    <Popover
      label="Grouping"
      className="flex w-72 flex-col gap-3 p-3"
      open={isOpen}
      onOpenChange={setOpen}
      trigger={
        <Button
          variant="ghost"
          icon={<Combine />}
          className={isGrouped ? "bg-accent-soft text-accent-ink!" : undefined}
        >
          Group
        </Button>
      }
    >
      <GroupChoice />
      <GroupList onSelect={() => setOpen(false)} />
    </Popover>
  );
}

import { Fragment, type ReactNode } from "react";
import { Menu, MenuItem, MenuLabel } from "@/components/ui";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import { groupBy } from "@/lib/domain/collections/group-by";
import { DIRECTIONS } from "@/lib/domain/explorer/traversal";
import { DIRECTION_WORDS, nameOfPart } from "@/lib/domain/patterns/describe-pattern";
import { addStep } from "@/lib/domain/patterns/edit-pattern";
import { waysFrom, type GraphAccess } from "@/lib/domain/patterns/model-steps";
import { MAX_NODES, type Pattern } from "@/lib/domain/patterns/pattern";
import { Chip } from "./chip";

interface AddStepProps {
  access: GraphAccess;
  pattern: Pattern;
  node: number;
  onChange: (pattern: Pattern) => void;
}

const HEADINGS = { outbound: "Outgoing", inbound: "Incoming", any: "Either way" };

/** The steps that the model allows from a node. */
export function AddStep({ access, pattern, node, onChange }: AddStepProps): ReactNode {
  const ways = groupBy(waysFrom(access, pattern.nodes[node]!.collections), ({ direction }) => direction);
  if (ways.size === 0) return null;
  const isFull = pattern.nodes.length >= MAX_NODES;
  const trigger = (
    <Chip look="add" aria-label={`Add a step from ${nameOfPart(pattern, { node })}`}>
      step
    </Chip>
  );
  return (
    <Menu trigger={trigger}>
      {isFull && (
        <MenuItem disabledReason={`A pattern has at most ${MAX_NODES - 1} steps.`}>No further step</MenuItem>
      )}
      {DIRECTIONS.filter((direction) => !isFull && ways.has(direction)).map((direction) => (
        <Fragment key={direction}>
          <MenuLabel>{HEADINGS[direction]}</MenuLabel>
          {ways.get(direction)!.map((way, place) => (
            <MenuItem
              key={place}
              icon={<CollectionIcon name={way.collections[0]!} />}
              onSelect={() => onChange(addStep(pattern, node, way))}
            >
              {way.edges} <span className="text-muted">{DIRECTION_WORDS[direction]}</span>{" "}
              {way.collections.join(" or ")}
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </Menu>
  );
}

import { useQueries } from "@tanstack/react-query";
import { Fragment, type ReactNode } from "react";
import { Menu, MenuItem, MenuLabel } from "@/components/ui";
import { routeQuery, useDatabase } from "@/components/ui/client";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import { groupBy } from "@/lib/domain/collections/group-by";
import type { Pair } from "@/lib/domain/constraints/constraints";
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

/** The pairs that each definition leaves out. Only one with several ends can have any. */
function useExcludedPairs({ graph, readable }: GraphAccess): Map<string, Pair[]> {
  const { database } = useDatabase();
  const names = graph.edgeDefinitions
    .filter(({ collection, from, to }) => from.length * to.length > 1 && readable.includes(collection))
    .map(({ collection }) => collection);
  const shapes = useQueries({
    queries: names.map((collection) => ({
      ...routeQuery(database, "documents/shape", { collection }),
      staleTime: 60_000,
    })),
  });
  return new Map(names.map((name, place) => [name, shapes[place]!.data?.constraints?.excludedPairs ?? []]));
}

/** The steps that the model allows from a node. */
export function AddStep({ access, pattern, node, onChange }: AddStepProps): ReactNode {
  const excludedPairs = useExcludedPairs(access);
  const ways = groupBy(
    waysFrom(access, pattern.nodes[node]!.collections, excludedPairs),
    ({ direction }) => direction,
  );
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

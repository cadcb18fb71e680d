import type { ReactNode } from "react";
import { Checkbox, Field, Notice } from "@/components/ui";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import { AttributeCoverage } from "@/components/ui/filter/attribute-coverage";
import { AttributeInput } from "@/components/ui/filter/attribute-input";
import { avoidedBy, avoiding } from "@/lib/domain/explorer/avoid-collection";
import { MAX_DEPTH, MAX_VERTICES } from "@/lib/domain/explorer/limits";
import { DEFAULT_TRAVERSAL, findsPaths, usesDepth } from "@/lib/domain/explorer/traversal";
import type { Condition } from "@/lib/domain/filter/condition";
import { useExplorer } from "../state/explorer-context";
import { useKnownAttributes } from "../state/use-attributes";
import { ChoiceSelect } from "./choice-select";
import { ConditionList } from "./condition-list";
import { Fold } from "./fold";
import { DIRECTION_LABELS, ORDER_LABELS, UNIQUE_LABELS } from "./labels";
import { NumberInput } from "./number-input";
import { useTraversalDraft } from "./use-traversal-draft";

const ALONG_LABELS = { "": "Like the rest", ...DIRECTION_LABELS, none: "Not at all" };

export function WeightFields(): ReactNode {
  const { draft, edit, invalid } = useTraversalDraft();
  const { edgeCollections } = useExplorer().scope;
  const known = useKnownAttributes(edgeCollections);
  return (
    <div className="grid grid-cols-[1fr_6.5rem] gap-2">
      <Field label="Weight attribute">
        <AttributeInput
          known={known.filter(({ path, type }) => type === "number" && path.length === 1)}
          placeholder="None: count hops"
          value={draft.weight}
          onChange={(weight) => edit({ weight })}
          {...invalid("weight")}
        />
      </Field>
      <Field label="Default weight">
        <NumberInput
          min={0}
          step="any"
          value={draft.defaultWeight}
          onChange={(defaultWeight) => edit({ defaultWeight })}
          {...invalid("defaultWeight")}
        />
      </Field>
      <AttributeCoverage collections={edgeCollections} className="col-span-2" />
    </div>
  );
}

export function EdgeCollectionsFold(): ReactNode {
  const { edgeCollections } = useExplorer().scope;
  const { draft, edit } = useTraversalDraft();
  if (edgeCollections.length < 2 && draft.along.length === 0) return null;
  return (
    <Fold title="Edge collections" count={draft.along.length}>
      <div className="flex flex-col gap-1.5">
        {edgeCollections.map((name) => {
          const others = draft.along.filter(([collection]) => collection !== name);
          return (
            <div key={name} className="flex items-center gap-2">
              <CollectionIcon name={name} />
              <span className="flex-1 truncate">{name}</span>
              <ChoiceSelect
                aria-label={`Follow ${name}`}
                className="w-32"
                labels={ALONG_LABELS}
                value={new Map(draft.along).get(name) ?? ""}
                onChange={(direction) => edit({ along: direction ? [...others, [name, direction]] : others })}
              />
            </div>
          );
        })}
      </div>
    </Fold>
  );
}

export function FiltersFold(): ReactNode {
  const { vertexCollections, edgeCollections } = useExplorer().scope;
  const { draft, edit } = useTraversalDraft();
  const { vertexFilters, edgeFilters, prune } = draft;
  const avoided = vertexFilters.flatMap((condition) => avoidedBy(condition) ?? []);
  const others = vertexFilters.filter((condition) => !avoidedBy(condition));
  const avoidable = [...new Set([...vertexCollections, ...avoided])];
  const editVertexFilters = (conditions: Condition[], names: string[]): void =>
    edit({ vertexFilters: [...conditions, ...names.map(avoiding)] });
  return (
    <Fold title="Filters" count={vertexFilters.length + edgeFilters.length + prune.length}>
      {draft.starts.length === 0 && (
        <Notice>
          Filters act on a traversal, so choose a start first. To find vertices by a condition, use Search.
        </Notice>
      )}
      {findsPaths(draft) && (
        <p className="text-xs text-muted">A path goes around what these rule out. Its two ends are exempt.</p>
      )}
      {(avoidable.length > 1 || avoided.length > 0) && (
        <div role="group" aria-label="Avoid collections" className="flex flex-wrap gap-x-3 gap-y-1.5">
          <span className="w-full text-xs font-medium">Avoid collections</span>
          {avoidable.map((name) => (
            <Checkbox
              key={name}
              label={name}
              checked={avoided.includes(name)}
              onChange={({ target }) =>
                editVertexFilters(
                  others,
                  target.checked ? [...avoided, name] : avoided.filter((other) => other !== name),
                )
              }
            />
          ))}
        </div>
      )}
      <ConditionList
        title="Only vertices where"
        collections={vertexCollections}
        conditions={others}
        onChange={(conditions) => editVertexFilters(conditions, avoided)}
      />
      <ConditionList
        title="Only edges where"
        collections={edgeCollections}
        conditions={edgeFilters}
        onChange={(conditions) => edit({ edgeFilters: conditions })}
      />
      <ConditionList
        title="Prune: stop at vertices where"
        collections={vertexCollections}
        conditions={prune}
        onChange={(conditions) => edit({ prune: conditions })}
      />
    </Fold>
  );
}

export function LimitsFold(): ReactNode {
  const { draft, edit, invalid } = useTraversalDraft();
  const changed = (["minDepth", "limit", "order", "unique"] as const).filter(
    (field) => draft[field] !== DEFAULT_TRAVERSAL[field],
  );
  return (
    <Fold title={draft.mode === "reach" ? "Limits and order" : "Limits"} count={changed.length}>
      <div className="grid grid-cols-2 gap-x-2 gap-y-3">
        <Field label="Vertex limit">
          <NumberInput
            min={1}
            max={MAX_VERTICES}
            value={draft.limit}
            onChange={(limit) => edit({ limit })}
            {...invalid("limit")}
          />
        </Field>
        {usesDepth(draft) && (
          <Field label="Minimum depth">
            <NumberInput
              min={0}
              max={MAX_DEPTH}
              value={draft.minDepth}
              onChange={(minDepth) => edit({ minDepth })}
              {...invalid("minDepth")}
            />
          </Field>
        )}
        {draft.mode === "reach" && (
          <>
            <Field label="Order">
              <ChoiceSelect labels={ORDER_LABELS} value={draft.order} onChange={(order) => edit({ order })} />
            </Field>
            <Field label="Visit a vertex">
              <ChoiceSelect
                labels={UNIQUE_LABELS}
                value={draft.unique}
                onChange={(unique) => edit({ unique })}
                {...invalid("unique")}
              />
            </Field>
          </>
        )}
      </div>
      {draft.mode === "reach" && draft.order === "weighted" && <WeightFields />}
    </Fold>
  );
}

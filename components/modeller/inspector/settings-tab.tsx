import type { ReactNode } from "react";
import { Checkbox, Field, Options, Select } from "@/components/ui";
import { KEY_GENERATORS, MAX_KEY_INCREMENT, tidyKeyOptions, type KeyOptions } from "@/lib/domain/model/model";
import { useDraft } from "../draft/draft-context";
import { CommittedInput, CountInput } from "../fields/committed-input";
import { PanelSection } from "./panel-section";
import { splitNames } from "./split-names";
import type { TabProps } from "./tab-props";

const GENERATOR_HINTS: Record<KeyOptions["type"], string> = {
  traditional: "Rising numbers, with gaps.",
  autoincrement: "Counts up from an offset, in fixed steps.",
  uuid: "Random identifiers that are unique everywhere.",
  padded: "Rising keys of equal length, which sort as they were made.",
};

function Keys({ collection: { keyOptions }, stored, change }: TabProps): ReactNode {
  const set = (options: Partial<KeyOptions>): void =>
    change({ keyOptions: tidyKeyOptions({ ...keyOptions, ...options }) });
  const fixed =
    Boolean(stored?.count) &&
    "Fixed when the collection was created. Only an empty one can be created anew with other keys.";
  return (
    <PanelSection title="Keys">
      <fieldset disabled={Boolean(fixed)} className="contents">
        <Field label="Key generator" hint={fixed || GENERATOR_HINTS[keyOptions.type]}>
          <Select
            value={keyOptions.type}
            onChange={(event) => set({ type: event.target.value as KeyOptions["type"] })}
          >
            <Options of={KEY_GENERATORS} />
          </Select>
        </Field>
        {keyOptions.type === "autoincrement" && (
          <div className="grid grid-cols-2 gap-3">
            <CountInput
              label="Offset"
              placeholder="0"
              least={0}
              value={keyOptions.offset}
              onCommit={(offset) => set({ offset })}
            />
            <CountInput
              label="Increment"
              placeholder="1"
              most={MAX_KEY_INCREMENT}
              value={keyOptions.increment}
              onCommit={(increment) => set({ increment })}
            />
          </div>
        )}
        <Checkbox
          label="Allow user keys"
          hint="A new document may bring its own _key."
          checked={keyOptions.allowUserKeys}
          onChange={(event) => set({ allowUserKeys: event.target.checked })}
        />
      </fieldset>
    </PanelSection>
  );
}

function Sharding({ collection, stored, change }: TabProps): ReactNode {
  const { live, model } = useDraft();
  const { numberOfShards, shardKeys, replicationFactor, writeConcern } = collection;
  const { type = "general", isDisjoint } = model.graph ?? {};
  const isSatellite = replicationFactor === "satellite";
  const filled = Boolean(stored?.count);
  if (type !== "general") {
    return (
      <>
        <p className="text-muted">The graph decides how its collections are sharded and replicated.</p>
        {type !== "satellite" && collection.type === "document" && (
          <Checkbox
            label="Satellite collection"
            hint={`A full copy on every DB-Server, for a small collection that is linked to from everywhere${isDisjoint ? ", across the disjoint parts too" : ""}. Fixed at creation.`}
            disabled={Boolean(stored)}
            checked={isSatellite}
            onChange={(event) =>
              change({ replicationFactor: event.target.checked ? "satellite" : undefined })
            }
          />
        )}
      </>
    );
  }
  if (isSatellite)
    return <p className="text-muted">A satellite collection: every DB-Server holds a full copy.</p>;
  if (stored?.follows) return <p className="text-muted">It follows the sharding of {stored.follows}.</p>;
  const { cluster } = live.capabilities;
  return (
    <fieldset disabled={!cluster} className="contents">
      <p className="text-xs text-muted">
        {cluster
          ? "Shards and shard keys are fixed once it holds documents."
          : "This is a single server, which neither shards nor replicates. These apply in a cluster."}
      </p>
      <div className="grid grid-cols-2 gap-3">
        <CountInput
          label="Shards"
          placeholder="Default"
          disabled={filled}
          value={numberOfShards}
          onCommit={(count) => change({ numberOfShards: count })}
        />
        <CommittedInput
          label="Shard keys"
          placeholder="_key"
          disabled={filled}
          value={shardKeys?.join(", ") ?? ""}
          onCommit={(text) => change({ shardKeys: splitNames(text)[0] ? splitNames(text) : undefined })}
        />
        <CountInput
          label="Replication factor"
          placeholder="Default"
          value={replicationFactor}
          onCommit={(count) => change({ replicationFactor: count })}
        />
        <CountInput
          label="Write concern"
          placeholder="Default"
          value={writeConcern}
          onCommit={(count) => change({ writeConcern: count })}
        />
      </div>
    </fieldset>
  );
}

export function SettingsTab(props: TabProps): ReactNode {
  const { collection, change } = props;
  const { editDisabledReason } = useDraft();
  return (
    <fieldset disabled={Boolean(editDisabledReason)} className="min-w-0">
      <Keys {...props} />
      <PanelSection title="Storage">
        <Checkbox
          label="Wait for sync"
          hint="Each write waits for the disk: safer in a power cut, and slower."
          checked={collection.waitForSync}
          onChange={(event) => change({ waitForSync: event.target.checked })}
        />
        <Checkbox
          label="Cache"
          hint="Keeps documents that are often read by key in memory."
          checked={collection.cacheEnabled}
          onChange={(event) => change({ cacheEnabled: event.target.checked })}
        />
      </PanelSection>
      <PanelSection title="Shards and replication">
        <Sharding {...props} />
      </PanelSection>
    </fieldset>
  );
}

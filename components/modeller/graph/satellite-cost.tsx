import { useState, type ReactNode } from "react";
import { FailureNotice, Notice, Section, Table } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { satelliteFit, type CollectionStorage } from "@/lib/domain/model/satellite-fit";
import { countOf, formatBytes, formatNumber } from "@/lib/domain/text/format";
import { CountInput } from "../fields/committed-input";

const USUAL_SERVERS = 3;
const TONES = { good: "success", doubtful: "warning", poor: "warning", unknown: "info" } as const;

function CostTable({
  collections,
  servers,
}: {
  collections: CollectionStorage[];
  servers: number;
}): ReactNode {
  const sum = (of: "count" | "bytes"): number => collections.reduce((all, each) => all + (each[of] ?? 0), 0);
  const total = { name: "In all", count: sum("count"), bytes: sum("bytes") };
  const size = (bytes: number | null, copies: number): string =>
    bytes === null ? "" : formatBytes(bytes * copies);
  return (
    <div tabIndex={0} className="card max-h-96 overflow-y-auto">
      <Table<CollectionStorage>
        aria-label="Sizes"
        rows={[total, ...collections.toSorted((a, b) => (b.bytes ?? -1) - (a.bytes ?? -1))]}
        rowClassName={(row) => row === total && "bg-subtle font-medium"}
        columns={[
          { heading: "Collection", rowHeader: true, className: "wrap-anywhere", cell: ({ name }) => name },
          {
            heading: "Documents",
            align: "right",
            cell: ({ count }) => (count === null ? "No access" : formatNumber(count)),
          },
          { heading: "One copy", align: "right", cell: ({ bytes }) => size(bytes, 1) },
          {
            heading: `On ${countOf(servers, "DB-Server")}`,
            align: "right",
            cell: ({ bytes }) => size(bytes, servers),
          },
        ]}
      />
    </div>
  );
}

/** What a graph costs as a SatelliteGraph, whether it is one or might be copied as one. */
export function SatelliteCost({ graph, isSatellite }: { graph: string; isSatellite: boolean }): ReactNode {
  const { data, error } = useRead("model/storage", { graph });
  const [chosen, setChosen] = useState<number>();
  // Only a satellite's replicas tell how many DB-Servers there are.
  const servers = chosen ?? (data && isSatellite && data.servers > 1 ? data.servers : USUAL_SERVERS);
  const fit = data && satelliteFit(data.collections);
  return (
    <Section
      title={isSatellite ? "Size and cost" : "As a SatelliteGraph"}
      description={`Every DB-Server ${isSatellite ? "holds" : "would hold"} a full copy. Sizes are the server's estimates, with indexes.`}
      actions={
        <div className="w-24">
          <CountInput label="DB-Servers" value={servers} most={1000} onCommit={setChosen} />
        </div>
      }
    >
      {fit && (
        <Notice tone={TONES[fit.verdict]}>
          {fit.text}{" "}
          {servers > 1 &&
            `Each write is made on all ${countOf(servers, "DB-Server")}, and waits for the slowest.`}
        </Notice>
      )}
      {data && data.collections.length > 0 && <CostTable collections={data.collections} servers={servers} />}
      {!data && (error ? <FailureNotice error={error} /> : <p className="text-muted">Measuring…</p>)}
    </Section>
  );
}

import { Waypoints } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { useDatabase } from "../client/database-context";
import { PageHeader } from "../page-layout";
import { GRAPH_PAGES } from "./destinations";

interface GraphHeaderProps {
  graph: string;
  page: string;
  actions?: ReactNode;
  children?: ReactNode;
}

/** The header of each page of a graph, with links to its other pages. */
export function GraphHeader({ graph, page, actions, children }: GraphHeaderProps): ReactNode {
  const { database } = useDatabase();
  return (
    <PageHeader title={graph} icon={<Waypoints />} actions={actions}>
      <nav aria-label="Pages of this graph" className="flex shrink-0 gap-0.5">
        {GRAPH_PAGES.map(({ segment, label }) => (
          <Link
            key={segment}
            href={graphAddress(database, graph, segment)}
            prefetch={false}
            aria-current={segment === page ? "page" : undefined}
            className="rounded-md px-2.5 py-1 font-medium text-muted hover:text-ink aria-[current]:bg-subtle aria-[current]:text-ink"
          >
            {label}
          </Link>
        ))}
      </nav>
      {children}
    </PageHeader>
  );
}

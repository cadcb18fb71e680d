import { Plus, Waypoints } from "lucide-react";
import type { ReactNode } from "react";
import { UnreadCount } from "@/components/inbox/unread-count";
import { OpenProposalCount } from "@/components/proposals/open-proposal-count";
import { ProposeSwitch } from "@/components/proposals/propose-switch";
import { LinkButton, Tooltip } from "@/components/ui";
import { useDatabase, useStructureDisabledReason } from "@/components/ui/client";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import {
  DATABASE_PAGES,
  pageAddress,
  serverPagesFor,
  type Destination,
} from "@/components/ui/navigation/destinations";
import { byTypeAndName } from "@/lib/domain/catalogue/collections";
import { collectionAddress, databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import { AccountMenu } from "./account-menu";
import { DatabaseSwitcher } from "./database-switcher";
import { NAVIGATION_ROW, NavigationLink } from "./navigation-link";
import { PaletteButton } from "./palette/palette-button";

function Group({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children: ReactNode[];
}): ReactNode {
  return (
    <div role="group" aria-label={title} className="mt-3 flex flex-col gap-px">
      <div className="flex h-7 items-center justify-between pl-2">
        <span className="section-title">{title}</span>
        {action}
      </div>
      {children.length > 0 ? children : <p className="px-2 text-xs text-muted">None yet</p>}
    </div>
  );
}

export function Navigation(): ReactNode {
  const outline = useDatabase();
  const { database, graphs, collections } = outline;
  const mayCreate = !useStructureDisabledReason();
  const pageLink = (page: Destination): ReactNode => (
    <NavigationLink
      key={page.segment}
      href={pageAddress(database, page)}
      icon={<page.Icon />}
      label={page.label}
      section={page.segment ? pageAddress(database, page) : undefined}
    >
      {page.segment === "proposals" && <OpenProposalCount />}
      {page.segment === "inbox" && <UnreadCount />}
    </NavigationLink>
  );
  const newGraph = (
    <Tooltip text="Add a graph">
      <LinkButton
        href={databaseAddress(database, "new-graph")}
        variant="ghost"
        size="sm"
        icon={<Plus />}
        aria-label="Add a graph"
      />
    </Tooltip>
  );
  return (
    <nav aria-label="Main" className="flex w-52 shrink-0 flex-col border-r bg-frame 2xl:w-60">
      <DatabaseSwitcher />
      <div className="flex min-h-0 flex-1 flex-col gap-px overflow-y-auto px-2 pb-2">
        <PaletteButton className={NAVIGATION_ROW} />
        {DATABASE_PAGES.map(pageLink)}
        <ProposeSwitch />
        <Group title="Graphs" action={mayCreate && newGraph}>
          {graphs.map(({ name, edgeDefinitions, orphanCollections }) => (
            <NavigationLink
              key={name}
              href={graphAddress(
                database,
                name,
                edgeDefinitions.length + orphanCollections.length > 0 ? "explore" : "model",
              )}
              section={databaseAddress(database, "graphs", name)}
              icon={<Waypoints />}
              label={name}
            />
          ))}
        </Group>
        <Group title="Collections">
          {collections.toSorted(byTypeAndName).map(({ name }) => (
            <NavigationLink
              key={name}
              href={collectionAddress(database, name)}
              section={collectionAddress(database, name)}
              icon={<CollectionIcon name={name} />}
              label={name}
            />
          ))}
        </Group>
      </div>
      <div className="flex flex-col gap-px border-t p-2">
        {serverPagesFor(outline).map(pageLink)}
        <AccountMenu />
      </div>
    </nav>
  );
}

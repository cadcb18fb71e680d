import { SquareTerminal } from "lucide-react";
import type { ReactNode } from "react";
import { AqlText } from "@/components/console/editor/aql-text";
import { LinkButton } from "@/components/ui";
import type { Query } from "@/lib/domain/aql/aql";
import { stringifyJson } from "@/lib/domain/json/exact-json";

interface QueryPanelProps {
  query: Query;
  /** Opens it in the console. */
  address: string;
  /** The name of the node at which the search starts. */
  start?: string;
}

export function QueryPanel({ query, address, start }: QueryPanelProps): ReactNode {
  const values = Object.entries(query.bindVars).map(
    ([name, value]) => `// @${name} = ${stringifyJson(value)}`,
  );
  return (
    <section aria-label="AQL" className="flex w-2/5 max-w-xl shrink-0 flex-col border-l">
      <div className="flex h-11 shrink-0 items-center justify-between pr-2 pl-4">
        <h2 className="font-medium">AQL</h2>
        <LinkButton size="sm" variant="ghost" icon={<SquareTerminal />} href={address}>
          Open in the console
        </LinkButton>
      </div>
      <p className="px-4 pb-2 text-xs text-muted">
        {start && `The search starts from ${start}, the end with the fewest vertices. `}
        This is the same question as one query. The page itself asks step by step, which is quicker at hubs.
      </p>
      <div
        tabIndex={0}
        role="group"
        aria-label="The query"
        className="mx-4 mb-4 flex-1 basis-0 overflow-auto rounded-md bg-frame p-3 leading-5 -outline-offset-2"
      >
        <AqlText text={[query.query, "", ...values].join("\n")} />
      </div>
    </section>
  );
}

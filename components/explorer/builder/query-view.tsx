import clsx from "clsx";
import { SquareTerminal } from "lucide-react";
import type { ReactNode } from "react";
import { AqlText } from "@/components/console/editor/aql-text";
import { LinkButton, Notice } from "@/components/ui";
import { queryAddress } from "@/lib/domain/console/console-query";
import { walkedNote } from "@/lib/domain/explorer/left-out";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { useDraftQuery } from "./use-draft-query";

export function QueryView(): ReactNode {
  const { database } = useExplorer();
  const query = useDraftQuery();
  const walked = useExplorerState(({ scene }) => walkedNote(scene.found));
  const values = Object.entries(query?.bindVars ?? {}).map(
    ([name, value]) => `// @${name} = ${stringifyJson(value)}`,
  );
  return (
    <section
      aria-label="AQL"
      className={clsx("flex flex-1 flex-col border-t", walked ? "min-h-80" : "min-h-48")}
    >
      <div className="flex h-9 shrink-0 items-center justify-between pr-1.5 pl-3">
        <h3 className="font-medium">AQL</h3>
        {query && (
          <LinkButton
            size="sm"
            variant="ghost"
            icon={<SquareTerminal />}
            href={queryAddress(database, query)}
          >
            Open in the console
          </LinkButton>
        )}
      </div>
      {query && walked && (
        <div className="mx-3 mb-2 text-xs">
          <Notice tone="warning">{walked}</Notice>
        </div>
      )}
      <div
        tabIndex={0}
        role="group"
        aria-label="The query"
        className="mx-3 mb-3 flex-1 basis-0 overflow-auto rounded-md leading-4 bg-frame p-2 -outline-offset-2"
      >
        {query ? (
          [...query.query.split("\n"), " ", ...values].map((line, index) => (
            <div
              key={index}
              className="-indent-3"
              style={{ paddingLeft: `calc(${line.search(/\S|$/) * 0.7}ch + 0.75rem)` }}
            >
              <AqlText text={line.trim() || " "} className="text-[11px]! leading-4" />
            </div>
          ))
        ) : (
          <p className="text-xs text-muted">The query appears once the form is complete.</p>
        )}
      </div>
    </section>
  );
}

import { SquareTerminal } from "lucide-react";
import dynamic from "next/dynamic";
import { Suspense, type ReactNode } from "react";
import { LinkButton, Loading, Notice } from "@/components/ui";
import { queryAddress } from "@/lib/domain/console/console-query";
import { walkedNote } from "@/lib/domain/explorer/left-out";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { Fold } from "./fold";
import { useDraftQuery } from "./use-draft-query";

// Colouring needs the AQL lexer, which is slow to load.
const AqlText = dynamic(async () => (await import("@/components/console/editor/aql-text")).AqlText);

export function QueryView(): ReactNode {
  const { database } = useExplorer();
  const query = useDraftQuery();
  const walked = useExplorerState(({ scene }) => walkedNote(scene.found));
  const values = Object.entries(query?.bindVars ?? {}).map(
    ([name, value]) => `// @${name} = ${stringifyJson(value)}`,
  );
  return (
    <Fold title="AQL" count={Number(Boolean(walked))}>
      {query && walked && (
        <div className="text-xs">
          <Notice tone="warning">{walked}</Notice>
        </div>
      )}
      <div
        tabIndex={0}
        role="group"
        aria-label="The query"
        className="max-h-96 overflow-auto rounded-md leading-4 bg-frame p-2 -outline-offset-2"
      >
        {query ? (
          <Suspense fallback={<Loading />}>
            {[...query.query.split("\n"), " ", ...values].map((line, index) => (
              <div
                key={index}
                className="-indent-3"
                style={{ paddingLeft: `calc(${line.search(/\S|$/) * 0.7}ch + 0.75rem)` }}
              >
                <AqlText text={line.trim() || " "} className="text-[11px]! leading-4" />
              </div>
            ))}
          </Suspense>
        ) : (
          <p className="text-xs text-muted">The query appears once the form is complete.</p>
        )}
      </div>
      {query && (
        <LinkButton
          size="sm"
          className="self-start"
          icon={<SquareTerminal />}
          href={queryAddress(database, query)}
        >
          Open in the console
        </LinkButton>
      )}
    </Fold>
  );
}

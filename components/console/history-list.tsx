import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { Button, Input, TimeAgo } from "@/components/ui";
import type { PastQuery } from "@/lib/domain/console/query-history";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { AqlText } from "./editor/aql-text";
import type { QueryHistory } from "./use-query-history";

interface HistoryListProps {
  history: QueryHistory;
  onOpen: (entry: PastQuery) => void;
}

export function HistoryList({ history: { entries, clear }, onOpen }: HistoryListProps): ReactNode {
  const [search, setSearch] = useState("");
  if (entries.length === 0) {
    return <p className="px-2 py-3 text-muted">The queries that you run are kept here, in this browser.</p>;
  }
  const found = entries.filter(({ query }) => query.toLowerCase().includes(search.trim().toLowerCase()));
  return (
    <div className="flex max-h-[28rem] flex-col gap-1">
      <div className="flex items-center gap-2 p-1">
        <Input
          aria-label="Search the history"
          placeholder="Search"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <Button variant="ghost" onClick={clear}>
          Clear history
        </Button>
      </div>
      {found.length === 0 && <p className="px-2 py-3 text-muted">No query holds that text.</p>}
      <ul className="overflow-y-auto">
        {found.map((entry, index) => (
          <li key={index}>
            <button
              type="button"
              onClick={() => onOpen(entry)}
              className="block w-full rounded-md px-2 py-1.5 text-left -outline-offset-2 hover:bg-subtle"
            >
              <AqlText
                text={entry.query
                  .slice(0, 400)
                  .replace(/^\s*\/\/.*$/gm, "")
                  .replace(/\s+/g, " ")
                  .trim()}
                className="line-clamp-2"
              />
              <span className="mt-0.5 block truncate text-xs text-muted">
                <span className={clsx(entry.failed && "text-danger-ink")}>{entry.outcome}</span> ·{" "}
                <TimeAgo at={entry.at} />
                {Object.entries(entry.bindVars).map(
                  ([name, value]) => ` · @${name} = ${stringifyJson(value).slice(0, 40)}`,
                )}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

import clsx from "clsx";
import type { ReactNode } from "react";
import { Badge, Button, Checkbox, Input } from "@/components/ui";
import { ValueText } from "@/components/ui/documents/value-text";
import { MAX_SPELLING_LENGTH, METHODS, type Cluster } from "@/lib/domain/cleaning/clusters";
import { formatNumber } from "@/lib/domain/text/format";

export interface ClusterState {
  /** The spellings that the user has taken out of it. */
  spared?: string[];
  to?: string;
  done?: "Unified" | "Proposed";
}

/** What unifying it would replace, and with what. */
export function unificationOf(
  { spellings }: Cluster,
  { spared = [], to: chosen }: ClusterState,
): { from: string[]; to: string } {
  const included = spellings.map(({ text }) => text).filter((text) => !spared.includes(text));
  const to = chosen ?? included[0] ?? "";
  return { from: to === "" ? [] : included.filter((text) => text !== to), to };
}

interface ClusterItemProps {
  cluster: Cluster;
  state: ClusterState;
  busy: boolean;
  onChange: (change: ClusterState) => void;
  onUnify: () => void;
}

export function ClusterItem({ cluster, state, busy, onChange, onUnify }: ClusterItemProps): ReactNode {
  const { spared = [], done } = state;
  const { from, to } = unificationOf(cluster, state);
  const name = cluster.spellings[0]!.text;
  return (
    <li aria-label={name} className={clsx("flex items-start gap-3 px-3 py-2", done && "text-muted")}>
      <fieldset disabled={Boolean(done) || busy} className="flex min-w-0 flex-1 items-start gap-3">
        <div className="flex min-w-0 flex-1 flex-col gap-0.5">
          {cluster.spellings.map(({ text, count }) => (
            <div key={text} className="group/spelling flex items-start gap-2 wrap-anywhere">
              <Checkbox
                label={<ValueText value={text} />}
                checked={!spared.includes(text)}
                onChange={({ target }) =>
                  onChange({
                    spared: target.checked ? spared.filter((one) => one !== text) : [...spared, text],
                  })
                }
              />
              <Badge>{formatNumber(count)}</Badge>
              {text !== to && !done && (
                <button
                  type="button"
                  aria-label={`Use ${text}`}
                  onClick={() => onChange({ to: text })}
                  className="link shrink-0 text-xs/5 opacity-0 group-hover/spelling:opacity-100 focus:opacity-100"
                >
                  Use this
                </button>
              )}
            </div>
          ))}
        </div>
        <span className="w-26 shrink-0 text-xs/8 text-muted">{METHODS[cluster.method]}</span>
        <div className="w-64 shrink-0">
          <Input
            aria-label="Unify as"
            maxLength={MAX_SPELLING_LENGTH}
            value={to}
            onChange={({ target }) => onChange({ to: target.value })}
          />
        </div>
      </fieldset>
      <div className="flex h-8 w-18 shrink-0 items-center justify-end">
        {done ? (
          <Badge tone="success">{done}</Badge>
        ) : (
          <Button busy={busy} disabledReason={from.length === 0 && "Nothing would change."} onClick={onUnify}>
            Unify
          </Button>
        )}
      </div>
    </li>
  );
}

import clsx from "clsx";
import type { ReactNode } from "react";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { formatNumber } from "@/lib/domain/text/format";
import { useAttributes, type AttributeList } from "./use-attributes";

function noteOn({ isScanning, error, scanned, total, truncated, scanAll }: AttributeList): ReactNode {
  const again = (label: string): ReactNode => (
    <button type="button" className="link" onClick={scanAll}>
      {label}
    </button>
  );
  if (isScanning) return scanned < total && `Reading all ${formatNumber(total)} documents…`;
  if (error)
    return (
      <>
        Rare attributes may be missing. {describeFailure(error).message} {again("Try again")}
      </>
    );
  if (truncated) return "There are more attributes than a list can hold. Type the name of any other.";
  return (
    scanned < total && (
      <>
        Attributes of the first {formatNumber(scanned)} documents. {again(`Read all ${formatNumber(total)}`)}
      </>
    )
  );
}

/** Goes beside a list from `useAttributes`. Where that may lack something, it says so and offers the way on. */
export function AttributeCoverage({
  collections,
  className,
}: {
  collections: string[];
  className?: string;
}): ReactNode {
  const note = noteOn(useAttributes(collections));
  return (
    note && (
      <p aria-live="polite" className={clsx("text-xs text-muted", className)}>
        {note}
      </p>
    )
  );
}

import { useEffect, type ReactNode } from "react";
import { create } from "zustand";
import { FailureState, Loading, toastFailure } from "@/components/ui";
import { UNREACHABLE } from "@/components/ui/client/with-sign-in";
import { FailureError } from "@/lib/domain/failure/failure";
import type * as Parts from "./later-parts";
import { useExplorerState } from "./state/explorer-context";

const useParts = create<{ parts?: typeof Parts; hasFailed?: boolean }>(() => ({}));

function load(): void {
  import("./later-parts").then(
    (parts) => useParts.setState({ parts }),
    () => useParts.setState({ hasFailed: true }),
  );
}

/** Fetches the parts once the first picture is on screen, so that they are there before anyone asks. */
export function useLoadLaterParts(): void {
  const isSettled = useExplorerState(({ working, painted, scene }) => !working && painted === scene);
  useEffect(() => void (isSettled && !useParts.getState().parts && load()), [isSettled]);
}

interface LaterProps {
  children: (parts: typeof Parts) => ReactNode;
  /** Nothing is shown while the parts are on their way. */
  quiet?: boolean;
}

/** Shows a part that the first picture does not need. React's `lazy` would hold it back for 300 ms, even when loaded. */
export function Later({ children, quiet }: LaterProps): ReactNode {
  const { parts, hasFailed } = useParts();
  useEffect(() => void (parts || load()), [parts]);
  useEffect(
    () => void (quiet && hasFailed && !parts && toastFailure(new FailureError(UNREACHABLE))),
    [quiet, hasFailed, parts],
  );
  if (parts) return children(parts);
  if (quiet) return null;
  return hasFailed ? <FailureState failure={UNREACHABLE} /> : <Loading />;
}

import { useRouter, useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent } from "react";
import { useHandover } from "@/components/console/result/use-handover";
import { useSavedItems } from "@/components/team/use-saved-items";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { useDatabase } from "@/components/ui/client";
import { unpackView } from "@/lib/domain/explorer/packed-view";
import { holdsPicture, viewInFragment } from "@/lib/domain/explorer/picture-link";
import { SAVED_VIEW, viewIn, viewSearch } from "@/lib/domain/explorer/saved-view";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { refuse } from "@/lib/domain/failure/failure";
import { TEAM } from "@/lib/domain/team/team-collections";
import { graphAddress } from "@/lib/domain/urls/addresses";
import type { Explorer } from "../state/explorer";
import { drawView, openHandover } from "../state/open-stored";
import { drawAddress } from "../state/traverse";
import { takeKeptPicture } from "./kept-picture";
import { colorsByValue } from "./link-colors";

async function drawLink(explorer: Explorer, readable: string[], signal: AbortSignal): Promise<void> {
  const view = await viewInFragment(location.hash).catch(async (error: unknown) => {
    await drawAddress(explorer, new URLSearchParams(location.search), signal);
    const { kind, message, advice } = describeFailure(error);
    return refuse(kind, `${message} Only the traversal that it began with is drawn.`, { advice });
  });
  const scales = await colorsByValue(explorer, view.style.scales ?? [], readable, signal);
  const style = { ...view.style, scales };
  await drawView(explorer, { ...view, style }, { since: "this link was made", readable }, signal);
  // The picture will change, and the address must not go on naming the old one.
  history.replaceState(null, "", location.pathname + location.search);
}

/** Draws what the address says: at first, and after a link or the Back button has changed it. */
export function useAddress(explorer: Explorer): void {
  const changed = useSearchParams();
  const router = useRouter();
  const { user, collections } = useDatabase();
  const [handover, , ready] = useHandover();
  const views = useSavedItems(SAVED_VIEW);
  const teamDisabledReason = useTeamDisabledReason(TEAM.shared, "read");
  const follow = useEffectEvent((isNewFragment = false) => {
    // The router's copy lags behind when the explorer itself has just changed the address.
    const search = new URLSearchParams(location.search);
    const [fromConsole, named] = [search.get("from") === "console", viewIn(search)];
    const hasLink = holdsPicture(location.hash);
    // Both may need the browser's storage.
    if ((fromConsole || named) && !ready) return;
    if (!explorer.takeAddress(search.toString()) && !(isNewFragment && hasLink)) return;
    const kept = takeKeptPicture(user);
    if (fromConsole && !hasLink && !kept?.view) return openHandover(explorer, handover);
    const readable = collections.map(({ name }) => name);
    explorer.cancel();
    void explorer.work(hasLink || named || kept?.view ? "Opening…" : "Traversing…", async (signal) => {
      if (hasLink) return drawLink(explorer, readable, signal);
      if (kept?.view) {
        const more = kept.hasViewStyle ? {} : { viewStyle: undefined };
        return drawView(explorer, unpackView(kept.view), { since: "it was drawn", readable, more }, signal);
      }
      if (!named) return drawAddress(explorer, search, signal, kept?.camera);
      if (named.scope === "team" && teamDisabledReason)
        refuse("not-found", `The team’s view “${named.name}” cannot be opened. ${teamDisabledReason}`);
      if (
        named.scope === "mine" &&
        !views.items.some(({ name, scope }) => name === named.name && scope === "mine")
      )
        refuse("not-found", `This browser holds no view “${named.name}” of yours.`, {
          advice: "Whoever saved it can send it with “Copy link”, or save it for the team.",
        });
      const view = await views.open({ ...named, savedBy: "", savedAt: "" });
      if (view.graph !== explorer.scope.graph)
        return router.replace(graphAddress(explorer.database, view.graph, "explore", viewSearch(named)));
      await drawView(explorer, view, { since: "this view was saved", readable }, signal);
    });
  });
  useEffect(() => follow(), [explorer, changed, ready]);
  useEffect(() => {
    const listener = (): void => follow(true);
    addEventListener("hashchange", listener);
    return () => removeEventListener("hashchange", listener);
  }, []);
  useEffect(() => () => explorer.cancel(), [explorer]);
}

"use client";
import { useEffect, useEffectEvent } from "react";
import { callRoute, onPollSoon, routeAddress, useAction, useDatabase } from "@/components/ui/client";
import * as actions from "@/lib/api/live-actions";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { Marks, Probe } from "@/lib/domain/live/probes";
import { Poller } from "./poller";
import { presenceStore } from "./presence-store";

const POLL_MS = 2000;
const AFTER_FAILURE_MS = 4000;
const TIMEOUT_MS = 15_000;

/** Polls while the tab is visible. A poll is no activity, so it renews no session, and it asks nobody to sign in. */
function startPolling(database: string, onNoPresence: () => void): () => void {
  const poller = new Poller(database);
  const tab = `t${crypto.getRandomValues(new Uint32Array(2)).join("")}`;
  let visited: string | undefined;
  let timer: number | undefined;
  let state: "waiting" | "polling" | "wanted again" | "stopped" = "waiting";

  function leave(): void {
    // A beacon outlives the page.
    if (visited)
      navigator.sendBeacon(routeAddress(database, "live/leave"), stringifyJson({ id: visited, tab }));
    visited = undefined;
  }

  async function ask(probes: Probe[]): Promise<Marks> {
    const { id } = presenceStore.getState();
    if (visited !== id) leave();
    visited = id;
    const input = { probes, open: id === undefined ? undefined : { id, tab } };
    const options = { signal: AbortSignal.timeout(TIMEOUT_MS), unattended: true };
    const { marks, others } = await callRoute(database, "live/poll", input, options);
    if (!others) onNoPresence();
    if (presenceStore.getState().id === id) presenceStore.setState({ others: others ?? [] });
    return marks;
  }

  async function run(): Promise<void> {
    if (document.visibilityState === "hidden") return leave();
    state = "polling";
    const pause = await poller.poll(ask).then(
      () => POLL_MS,
      () => AFTER_FAILURE_MS,
    );
    finish(pause);
  }

  function finish(pause: number): void {
    if (state === "stopped") return;
    timer = window.setTimeout(run, state === "wanted again" ? 0 : pause);
    state = "waiting";
  }

  function runNow(): void {
    if (state === "polling") state = "wanted again";
    if (state !== "waiting") return;
    window.clearTimeout(timer);
    void run();
  }

  const stopListening = onPollSoon(runNow);
  document.addEventListener("visibilitychange", runNow);
  window.addEventListener("pagehide", leave);
  finish(POLL_MS);
  return () => {
    state = "stopped";
    window.clearTimeout(timer);
    stopListening();
    document.removeEventListener("visibilitychange", runNow);
    window.removeEventListener("pagehide", leave);
    leave();
  };
}

/** Brings others' changes to whatever the page shows. It stands before the page, so that it hears the page's `pollSoon`. */
export function LiveUpdates(): null {
  const { database, isAdministrator, access } = useDatabase();
  const addPresence = useAction(actions.addPresence);
  // Nobody asked for it, so a failure is not shown. The next page load tries again.
  const upgrade = useEffectEvent(
    () => isAdministrator && access === "rw" && addPresence({}).catch(() => undefined),
  );
  useEffect(() => {
    let tried = false;
    return startPolling(database, () => {
      if (!tried) void upgrade();
      tried = true;
    });
  }, [database]);
  return null;
}

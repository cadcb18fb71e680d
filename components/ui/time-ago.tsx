import { useSyncExternalStore, type ReactNode } from "react";

const MINUTE = 60_000;
const exact = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "medium" });
const day = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium" });
const relative = new Intl.RelativeTimeFormat("en");

function everyMinute(tick: () => void): () => void {
  const timer = setInterval(tick, MINUTE);
  return () => clearInterval(timer);
}

function inWords(time: number): string {
  const minutes = Math.floor((Date.now() - time) / MINUTE);
  if (minutes < 1) return "just now";
  if (minutes < 60) return relative.format(-minutes, "minute");
  return minutes < 24 * 60 ? relative.format(-Math.floor(minutes / 60), "hour") : day.format(time);
}

/** "5 minutes ago", with the exact time on hover. */
export function TimeAgo({ at }: { at: string }): ReactNode {
  const time = Date.parse(at) || 0;
  const words = useSyncExternalStore(
    everyMinute,
    () => inWords(time),
    () => "",
  );
  return (
    <time dateTime={at} title={words && exact.format(time)} className="whitespace-nowrap">
      {words}
    </time>
  );
}

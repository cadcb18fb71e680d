import { checkRequestSize } from "@/lib/domain/changes/limits";
import { unwrap } from "@/lib/domain/failure/failure";
import { parseJson, stringifyJson } from "@/lib/domain/json/exact-json";
import type { Action, ActionReply } from "@/lib/domain/wire/replies";
import { pauseLive } from "../live-pause";
import { reload } from "./cache";
import { useDatabase } from "./database-context";
import { refuseUnreachable, withSignIn } from "./with-sign-in";

/** React refuses arguments of a million characters or more, but does not count a Blob's. */
const MAX_TEXT_LENGTH = 500_000;

function encodeInput(input: unknown): string | Blob {
  const text = stringifyJson(input);
  if (text.length <= MAX_TEXT_LENGTH) return text;
  const blob = new Blob([text]);
  checkRequestSize(blob.size);
  return blob;
}

interface ActionOptions<Output> {
  /** Ends without waiting for the reads that it touched to reload. */
  background?: boolean;
  /** Runs before they do, to put the result into what is loaded. */
  onDone?: (output: Output) => void;
}

/** A server action as a plain function on the open database, which throws a FailureError. */
export function useAction<Input, Output>(
  action: Action<Input, Output>,
  { background, onDone }: ActionOptions<Output> = {},
): (input: Input) => Promise<Output> {
  const { database } = useDatabase();
  return async (input) => {
    const encoded = encodeInput(input);
    const resume = pauseLive();
    const reply = await withSignIn(async () =>
      parseJson<ActionReply<Output>>(await action(database, encoded).catch(refuseUnreachable)),
    ).finally(resume);
    if (reply.ok) onDone?.(reply.value);
    if (reply.ok || !["signed-out", "unavailable"].includes(reply.failure.kind)) {
      const reloading = reload(reply.touched);
      if (!background) await reloading;
    }
    return unwrap(reply);
  };
}

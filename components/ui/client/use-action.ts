import { unwrap } from "@/lib/domain/failure/failure";
import { parseJson, stringifyJson } from "@/lib/domain/json/exact-json";
import type { Action, ActionReply } from "@/lib/domain/wire/replies";
import { reload } from "./cache";
import { useDatabase } from "./database-context";
import { refuseUnreachable, withSignIn } from "./with-sign-in";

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
    const reply = await withSignIn(async () =>
      parseJson<ActionReply<Output>>(await action(database, stringifyJson(input)).catch(refuseUnreachable)),
    );
    if (reply.ok) onDone?.(reply.value);
    if (reply.ok || !["signed-out", "unavailable"].includes(reply.failure.kind)) {
      const reloading = reload(reply.touched);
      if (!background) await reloading;
    }
    return unwrap(reply);
  };
}

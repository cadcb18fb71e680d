import type { Result } from "@/lib/domain/failure/failure";
import type { Topic } from "./topics";

/** JSON text that remembers its type. React's own encoding of arguments would drop `__proto__`. */
type JsonText<T> = string & { readonly parsesTo?: T };

export type ActionReply<Output> = Result<Output> & { touched: Topic[] };

/** A server action as it crosses the wire. Components call it through `useAction`. */
export type Action<Input, Output> = (
  database: string,
  input: JsonText<Input> | Blob,
) => Promise<JsonText<ActionReply<Output>>>;

/** One line of a streamed reply: any number of progress lines, then the result. */
export type StreamLine<Progress, Output> = { progress: Progress } | Result<Output>;

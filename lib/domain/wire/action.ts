import type { Result } from "@/lib/domain/failure/failure";

/** JSON text that remembers its type. React's own encoding of arguments would drop `__proto__`. */
type JsonText<T> = string & { readonly parsesTo?: T };

/** A server action as it crosses the wire. Components call it through useActions. */
export type Action<Input, Output> = (
  database: string,
  input: JsonText<Input>,
) => Promise<JsonText<Result<Output>>>;

/** One line of a streamed reply: any number of progress lines, then the result. */
export type StreamLine<Progress, Output> = { progress: Progress } | Result<Output>;

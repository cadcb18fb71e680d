import type { QueryCatalogue, QueryData } from "@/engine/core/data-access";
import type { Value } from "@/engine/core/value";
import type { DocumentCache } from "../values/document-cache";

/** What the executor lends to a function for one call. */
export interface FunctionContext {
  catalogue: QueryCatalogue;
  /** Used only by functions whose signature has `readsDocuments`. */
  data: QueryData;
  /** The edges of a graph lead to the same documents again and again. */
  documents: DocumentCache;
  /** May throw, when the query is to fail on warnings. */
  warn(code: number, message: string): void;
  /** Called before a large value is built. Throws error 32 if that many more bytes would pass the limit. */
  checkMemory(bytes: number): void;
  /** Called now and then in long loops. Throws error 1500 if the query is past its `maxRuntime`. */
  checkTime(): void;
  /** Returns at once. The executor waits before it goes on to the next row. */
  sleep(seconds: number): void;
}

/** The caller has checked the number of arguments. Neither they nor the result may be changed afterwards. */
export type AqlFunction = (args: Value[], context: FunctionContext) => Value;

/** Implementations by the name that their signature has. */
export type FunctionTable = Record<string, AqlFunction>;

import { QueryClient, type InfiniteData, type Query } from "@tanstack/react-query";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import type { Watch } from "@/lib/domain/live/probes";
import { overlap, type Topic } from "@/lib/domain/wire/topics";

const RETRY_UNAVAILABLE_MS = 3000;

/** The first part of the key of every cached read. */
export const READS = "reads";

/** A cached answer, with the topics that it depends on. */
export interface Answer<Output> {
  value: Output;
  reads: Topic[];
  /** Of one that follows others' changes. */
  watch?: Watch;
}

function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        // The dashboard may well be on this machine, so a lost network is no reason to pause.
        networkMode: "always",
        retry: false,
        refetchOnWindowFocus: false,
        // Its copying of unchanged parts would drop a `__proto__` attribute.
        structuralSharing: false,
        // An open page recovers by itself when the database comes back.
        refetchInterval: ({ state }) =>
          Boolean(state.error) && describeFailure(state.error).kind === "unavailable" && RETRY_UNAVAILABLE_MS,
      },
      mutations: { networkMode: "always" },
    },
  });
}

let browserClient: QueryClient | undefined;

/** A browser has one. The server makes one for each render, so that users share nothing. */
export function queryClient(): QueryClient {
  return typeof window === "undefined" ? createQueryClient() : (browserClient ??= createQueryClient());
}

/** Of a read in pages, the first page's. */
export function answerIn({ state }: Query): Answer<unknown> | undefined {
  const data = state.data as Answer<unknown> | InfiniteData<Answer<unknown>> | undefined;
  return data && "pages" in data ? data.pages[0] : data;
}

/** Reloads the reads that depend on what was `touched`, or all of them, and those that have no answer yet. */
export async function reload(touched: Topic[] | "all"): Promise<void> {
  if (touched.length === 0) return;
  await queryClient().invalidateQueries({
    queryKey: [READS],
    predicate(query) {
      const answer = answerIn(query);
      return touched === "all" || !answer || overlap(answer.reads, touched);
    },
  });
}

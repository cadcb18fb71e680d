import type { Catalogue } from "@/engine/catalogue/catalogue";
import type { StreamTransactions } from "@/engine/catalogue/stream-transactions";
import type { Cursors } from "@/engine/queries/cursors";
import type { QueryTracker } from "@/engine/queries/query-tracker";
import type { QueueTime } from "./queue-time";
import type { Tokens } from "./tokens";
import type { Traffic } from "./traffic";

/** The parts of one running engine. */
export interface Services {
  catalogue: Catalogue;
  tokens: Tokens;
  transactions: StreamTransactions;
  queries: QueryTracker;
  cursors: Cursors;
  traffic: Traffic;
  queueTime: QueueTime;
}

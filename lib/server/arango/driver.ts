import { Database } from "arangojs";
import { agentOptions } from "./agent-options";

/** By server. They hold no credentials: each request brings its user's token. */
const idleDrivers = new Map<string, Database[]>();

/**
 * Lends a driver from a pool that grows to the most requests ever under way at once. Each has one borrower at a time,
 * because arangojs takes no abort signal: its only way to abort is `close()`, which ends all of a driver's requests.
 */
export async function withDriver<T>(
  url: string,
  signal: AbortSignal | undefined,
  work: (driver: Database) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const idle = idleDrivers.get(url) ?? [];
  idleDrivers.set(url, idle);
  // With `agentOptions`, arangojs uses undici's `fetch` and not the global one, whose replies Next would cache.
  const driver = idle.pop() ?? new Database({ url, agentOptions: agentOptions(), maxRetries: false });
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      driver.close();
      // `close()` does not end a reply that has begun to arrive, and the caller need not wait for it.
      reject(signal?.reason);
    };
    signal?.addEventListener("abort", abort);
    work(driver)
      .finally(() => {
        signal?.removeEventListener("abort", abort);
        idle.push(driver);
      })
      .then(resolve, reject);
  });
}

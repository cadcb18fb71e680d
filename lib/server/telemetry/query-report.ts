import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { log } from "./log";

const REPORT_FORMAT = 1;

/** A JSON Lines file that pairs each hash with its query, once, across restarts too. */
export class QueryReport {
  private known?: Set<string>;
  private broken = false;

  constructor(private readonly file: string) {}

  add(hash: string, query: string): void {
    if (this.broken) return;
    try {
      this.known ??= this.readHashes();
      if (this.known.has(hash)) return;
      this.known.add(hash);
      appendFileSync(this.file, `${JSON.stringify({ format: REPORT_FORMAT, hash, query })}\n`, {
        mode: 0o600,
      });
    } catch (error) {
      // The query that was being timed must not fail for it.
      this.broken = true;
      log.warn({ file: this.file, cause: String(error) }, "EDGEWISE_QUERY_REPORT cannot be written");
    }
  }

  private readHashes(): Set<string> {
    const text = existsSync(this.file) ? readFileSync(/* turbopackIgnore: true */ this.file, "utf8") : "";
    return new Set(Array.from(text.matchAll(/^\{"format":\d+,"hash":"(\w+)"/gm), (match) => match[1]!));
  }
}

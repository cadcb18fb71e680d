/** A request to the database, as the browser tests record it. */
export interface SentRequest {
  method: string;
  path: string;
  search: string;
  body?: unknown;
}

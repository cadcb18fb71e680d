// Starting from the clock keeps a client's stale handle from meeting a new one after a restart.
let last = Date.now() * 100;

/** An id for a cursor, query or transaction. */
export function nextHandle(): string {
  return String(++last);
}

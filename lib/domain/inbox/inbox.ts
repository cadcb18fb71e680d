export const MAX_INBOX_ITEMS = 100;
export const INBOX_DAYS = 30;
/** Enough for every item to stay read, though newer ones hide it for a while. */
const MAX_REMEMBERED = 10 * MAX_INBOX_ITEMS;

export interface InboxItem {
  id: string;
  kind: "request" | "approved" | "approved-part" | "rejected" | "reply" | "mention";
  /** Who did it, and when. */
  user: string;
  at: string;
  /** The id of the proposal or document, and its name. */
  subject: string;
  title: string;
  /** The start of a comment. */
  text?: string;
}

export interface Inbox {
  /** Newest first. */
  items: InboxItem[];
  /** The ids of those that the database knows the user to have read. */
  read: string[];
}

export function withRead(read: string[], more: string[]): string[] {
  return [...new Set([...read, ...more])].slice(-MAX_REMEMBERED);
}

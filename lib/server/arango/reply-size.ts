import { FailureError } from "@/lib/domain/failure/failure";

/** The most that the dashboard takes from the database at once. It holds a reply three or four times over. */
export const MAX_REPLY_BYTES = 64 * 2 ** 20;
/** A command has only itself to harm, and is bound by the longest text that Node can hold. */
export const MAX_COMMAND_REPLY_BYTES = 500 * 2 ** 20;
/** What a page or a batch should stay below. */
const BATCH_BYTES = 8 * 2 ** 20;

/** The server did what was asked, but its reply was not read. */
export class ReplyTooLargeError extends FailureError {
  constructor(readonly bytes: number) {
    super({
      kind: "limit",
      message: `The database's answer is too large to be read at once (at least ${Math.floor(bytes / 2 ** 20)} MiB).`,
      advice: "Ask for fewer documents or attributes, or export them with the command line.",
    });
  }
}

/**
 * The server counts in rows, so this repeats a `read` of `size` rows with fewer until its reply is small.
 * A single row may be as large as the connection allows.
 */
export async function withFittingSize<T>(
  size: number,
  read: (size: number, maxBytes: number | undefined) => Promise<T>,
): Promise<T> {
  try {
    return await read(size, size > 1 ? BATCH_BYTES : undefined);
  } catch (error) {
    if (!(error instanceof ReplyTooLargeError) || size <= 1) throw error;
    // There may have been fewer rows than were asked for, so each try is much smaller.
    const share = Math.min(1 / 8, BATCH_BYTES / error.bytes / 2);
    return withFittingSize(Math.ceil(size * share), read);
  }
}

/** Reads for all of `items`, in parts whose replies are small. Each part is read when it is asked for. */
export async function* inFittingParts<Item, Part>(
  items: Item[],
  most: number,
  read: (items: Item[], maxBytes: number | undefined) => Promise<Part>,
): AsyncGenerator<Part> {
  for (let start = 0, fitted = most; start < items.length; start += fitted) {
    yield await withFittingSize(Math.min(fitted, items.length - start), (size, maxBytes) => {
      fitted = size;
      return read(items.slice(start, start + size), maxBytes);
    });
  }
}

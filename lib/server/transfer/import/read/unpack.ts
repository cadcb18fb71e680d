import { pipeline, Readable } from "node:stream";
import { constants, createGunzip } from "node:zlib";
import { refuse } from "@/lib/domain/failure/failure";
import { ALWAYS_UNPACKED_BYTES, MAX_UNPACK_RATIO } from "@/lib/domain/transfer/limits";

export function refuseBomb(packed: number, unpacked: number): void {
  if (unpacked <= Math.max(ALWAYS_UNPACKED_BYTES, packed * MAX_UNPACK_RATIO)) return;
  refuse("limit", `This file unpacks to more than ${MAX_UNPACK_RATIO} times its size, which is the limit.`, {
    advice: "If that is as it should be, unpack it yourself and import the result.",
  });
}

/** For what zlib and the zip reader throw. */
export function refuseDamaged(error: unknown): never {
  if (!(error instanceof Error) || error.name !== "Error" || ("errno" in error && "syscall" in error))
    throw error;
  refuse("invalid", `This packed file is damaged or cut short (${error.message}).`);
}

export async function* gunzip(
  bytes: AsyncIterable<Buffer>,
  { partial = false, anyRatio = false } = {},
): AsyncGenerator<Buffer> {
  const unpacker = createGunzip({
    chunkSize: 2 ** 16,
    ...(partial && { finishFlush: constants.Z_SYNC_FLUSH }),
  });
  // A failure on either side destroys the unpacker with it, and so reaches the loop.
  pipeline(Readable.from(bytes, { objectMode: false }), unpacker, () => undefined);
  let unpacked = 0;
  try {
    for await (const chunk of unpacker as AsyncIterable<Buffer>) {
      unpacked += chunk.length;
      if (!anyRatio) refuseBomb(unpacker.bytesWritten, unpacked);
      yield chunk;
    }
  } catch (error) {
    refuseDamaged(error);
  }
}

/** Reads ahead until the items' lengths add up to `wanted`. Returns them, and the stream from its start. */
export async function peek<T extends { length: number }>(
  stream: AsyncIterable<T>,
  wanted: number,
): Promise<[T[], AsyncGenerator<T>]> {
  const iterator = stream[Symbol.asyncIterator]();
  const head: T[] = [];
  for (let length = 0; length < wanted;) {
    const next = await iterator.next();
    if (next.done) break;
    head.push(next.value);
    length += next.value.length;
  }
  async function* whole(): AsyncGenerator<T> {
    try {
      yield* head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, whole()];
}

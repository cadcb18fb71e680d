import { refuse } from "@/lib/domain/failure/failure";

/** Cuts a request's body into consecutive pieces of known sizes. */
export class UploadReader {
  private readonly chunks: AsyncIterator<Uint8Array>;
  private rest: Uint8Array = new Uint8Array();

  constructor({ body }: Request) {
    this.chunks = ((body ?? new Blob().stream()) as unknown as AsyncIterable<Uint8Array>)[
      Symbol.asyncIterator
    ]();
  }

  async *take(size: number): AsyncGenerator<Uint8Array> {
    for (let left = size; left > 0;) {
      if (this.rest.length === 0) {
        const next = await this.chunks.next();
        if (next.done)
          refuse("invalid", "The upload arrived incomplete, so nothing was imported.", {
            advice: "Try again. A proxy may limit its size.",
          });
        this.rest = next.value;
      }
      const piece = this.rest.subarray(0, left);
      this.rest = this.rest.subarray(piece.length);
      left -= piece.length;
      yield piece;
    }
  }
}

import { withRoom } from "./growing";

/** FNV-1a, with its high bits folded into the low ones that choose a slot. */
function hashOf(text: string, start: number): number {
  let hash = 0x811c9dc5;
  for (let at = start; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * Numbers a collection's keys from 0, in some 20 bytes each beside their characters, which are all ASCII.
 * A `Map` takes several times that, within the heap's limit, and ends at 16 million.
 */
export class KeyTable {
  size = 0;
  private characters = new Uint8Array(1024);
  private starts: Uint32Array;
  /** A key's number plus 1, or 0. At most half are taken. */
  private slots: Uint32Array;

  constructor(expected = 0) {
    this.starts = new Uint32Array(expected + 1);
    this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(2 * expected + 2)));
  }

  /** The key must be new. */
  add(key: string): void {
    if (2 * this.size >= this.slots.length - 1) {
      this.slots = new Uint32Array(2 * this.slots.length);
      for (let number = 0; number < this.size; number++) this.place(this.keyAt(number), number);
    }
    const start = this.starts[this.size]!;
    this.characters = withRoom(this.characters, start + key.length);
    for (let at = 0; at < key.length; at++) this.characters[start + at] = key.charCodeAt(at);
    this.starts = withRoom(this.starts, this.size + 2);
    this.starts[this.size + 1] = start + key.length;
    this.place(key, this.size++);
  }

  /** The number of the key that `text` holds from `start` on, or -1. */
  find(text: string, start = 0): number {
    const { slots, starts, characters } = this;
    const mask = slots.length - 1;
    for (let slot = hashOf(text, start) & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const number = slots[slot]! - 1;
      const shift = starts[number]! - start;
      if (starts[number + 1]! - shift !== text.length) continue;
      let at = start;
      while (at < text.length && characters[shift + at] === text.charCodeAt(at)) at++;
      if (at === text.length) return number;
    }
    return -1;
  }

  keyAt(number: number): string {
    return String.fromCharCode(...this.characters.subarray(this.starts[number], this.starts[number + 1]));
  }

  private place(key: string, number: number): void {
    const mask = this.slots.length - 1;
    let slot = hashOf(key, 0) & mask;
    while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
    this.slots[slot] = number + 1;
  }
}

const collator = new Intl.Collator("en-US", { caseFirst: "upper" });

/** The collator's rank of each printable ASCII character, regardless of case; 0 for the others. */
const ASCII_RANK = rankAscii();

function rankAscii(): Uint8Array {
  const ranks = new Uint8Array(128);
  const printable = Array.from({ length: 95 }, (_, offset) => String.fromCharCode(32 + offset));
  const caseless = [...new Set(printable.map((character) => character.toLowerCase()))].sort(collator.compare);
  for (const character of printable) {
    ranks[character.charCodeAt(0)] = caseless.indexOf(character.toLowerCase()) + 1;
  }
  return ranks;
}

function collate(left: string, right: string): number {
  return collator.compare(left, right) || (left < right ? -1 : 1);
}

/** ArangoDB's default collation: alphabetical, capitals first, and 0 only for identical strings. */
export function compareStrings(left: string, right: string): number {
  if (left === right) return 0;
  // ICU is many times slower than this loop, which gives the same answer for printable ASCII.
  const shared = Math.min(left.length, right.length);
  let caseOrder = 0;
  for (let index = 0; index < shared; index++) {
    const leftCode = left.charCodeAt(index);
    const rightCode = right.charCodeAt(index);
    if (leftCode > 127 || rightCode > 127) return collate(left, right);
    if (leftCode === rightCode) continue;
    const leftRank = ASCII_RANK[leftCode]!;
    const rightRank = ASCII_RANK[rightCode]!;
    if (leftRank === 0 || rightRank === 0) return collate(left, right);
    if (leftRank !== rightRank) return leftRank < rightRank ? -1 : 1;
    caseOrder ||= leftCode < rightCode ? -1 : 1;
  }
  if (left.length === right.length) return caseOrder;
  const next = (left.length > shared ? left : right).charCodeAt(shared);
  if (next > 127 || ASCII_RANK[next] === 0) return collate(left, right);
  return left.length < right.length ? -1 : 1;
}

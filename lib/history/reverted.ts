/** The keys of what is undone now, among `items` listed newest first. A revert that is itself undone counts for nothing. */
export function revertedAmong(items: { keys: string[]; reverts?: string }[]): Set<string> {
  const reverted = new Set<string>();
  for (const { keys, reverts } of items) {
    if (reverts && !keys.some((key) => reverted.has(key))) reverted.add(reverts);
  }
  return reverted;
}

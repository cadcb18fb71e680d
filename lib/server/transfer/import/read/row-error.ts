/** Thrown to reject one row. It is no Error, because a stack trace for each of a million rows is slow. */
export class RowError {
  constructor(
    readonly reason: string,
    /** The setting that would mend it. */
    readonly field?: string,
  ) {}
}

/** For a value that the file itself has broken, whatever the mapping. */
export class UnreadableValue extends RowError {}

/** A value as a message shows it. */
export function quoted(value: unknown): string {
  const text = String(value);
  return `“${text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text}”`;
}

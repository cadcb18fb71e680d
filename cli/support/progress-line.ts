const REDRAW_MS = 100;
const LOG_MS = 5000;

/** Progress on standard error: one line that is redrawn on a terminal, and a line now and then in a log. */
export class ProgressLine {
  private shownAt = Date.now();

  constructor(private readonly enabled = true) {}

  show(text: string): void {
    const { isTTY, columns } = process.stderr;
    if (!this.enabled || Date.now() - this.shownAt < (isTTY ? REDRAW_MS : LOG_MS)) return;
    this.shownAt = Date.now();
    process.stderr.write(isTTY ? `\r\x1b[K${text.slice(0, (columns || 80) - 1)}` : `${text}\n`);
  }

  /** Call before printing anything else. */
  clear(): void {
    if (this.enabled && process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  }
}

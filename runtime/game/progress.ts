const QUIET_MILLISECONDS = 1000;
const MILLISECONDS_BETWEEN_UPDATES = 100;
const ERASE_LINE = "\r\x1b[K";

export interface Screen {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** One line on a terminal that says how far a start has come, once it has taken a second. */
export class Progress {
  private readonly startedAt: number;
  private shownAt = -Infinity;
  private isShown = false;

  constructor(
    private readonly screen: Screen | undefined,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.startedAt = now();
  }

  show(text: string): void {
    if (!this.screen?.isTTY) return;
    const now = this.now();
    if (now - this.startedAt < QUIET_MILLISECONDS || now - this.shownAt < MILLISECONDS_BETWEEN_UPDATES) return;
    this.screen.write(`${ERASE_LINE}${text}`);
    this.shownAt = now;
    this.isShown = true;
  }

  /** Makes way for other output. */
  clear(): void {
    if (this.isShown) this.screen?.write(ERASE_LINE);
    this.isShown = false;
  }
}

/**
 * Keeps writes from interleaving. A sequence handler runs in the middle of a write, and may call the app, which may
 * print. Such writes wait here until the rest of the first write has been parsed.
 */
export class WriteQueue {
  private readonly pendingWrites: (() => void)[] = [];
  /** Whether output is being parsed right now. */
  isParsing = false;
  /** Whether the writes that have waited are running. */
  isFlushing = false;

  get hasPendingWrites(): boolean {
    return this.pendingWrites.length > 0;
  }

  /** Runs a write now or, if output is being parsed, after that. */
  run(write: () => void): void {
    if (this.isParsing) this.pendingWrites.push(write);
    else write();
  }

  /** Calls `parse`, and queues any writes that it causes. */
  whileParsing<Result>(parse: () => Result): Result {
    this.isParsing = true;
    try {
      return parse();
    } finally {
      this.isParsing = false;
    }
  }

  /** Runs the writes that have waited, and any that they cause. */
  flush(): void {
    this.isFlushing = true;
    try {
      while (this.hasPendingWrites) for (const write of this.pendingWrites.splice(0)) write();
    } finally {
      this.isFlushing = false;
    }
  }
}

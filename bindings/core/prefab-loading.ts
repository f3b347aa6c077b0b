/**
 * The moment at which the game loads its prefab files, which is after every modmain. Ours are registered earlier, so
 * what a file reads as it loads waits for this.
 */
export class PrefabLoading {
  private waiting: (() => unknown)[] | undefined = [];

  /** Gives a function for what `read` gave at that moment, or at once if it has passed. */
  once<T extends object>(read: () => T): () => T {
    let value: T | undefined;
    const settled = (): T => (value ??= read());
    if (this.waiting === undefined) settled();
    else this.waiting.push(settled);
    return settled;
  }

  /** Marks the moment. */
  finish(): void {
    for (const settle of this.waiting ?? []) settle();
    this.waiting = undefined;
  }
}

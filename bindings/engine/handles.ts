/** Numbers that stand for resources of the renderer. Each is new, and means nothing else. */
export class Handles {
  private last = 0;

  next(): number {
    return ++this.last;
  }
}

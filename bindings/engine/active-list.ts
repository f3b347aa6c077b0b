/** Something that needs a turn each tick for a while. */
export interface Active {
  /** Owned by the list. */
  listed: boolean;
  readonly isActive: boolean;
  step(): void;
}

/** Gives turns in the order of joining, and drops whatever has stopped. One that joins during a pass waits for the next. */
export abstract class ActiveList {
  private readonly items: Active[] = [];

  add(item: Active): void {
    if (item.listed) return;
    item.listed = true;
    this.items.push(item);
  }

  step(): void {
    const { items } = this;
    for (let i = 0, count = items.length; i < count; i++) if (items[i].isActive) items[i].step();
    let kept = 0;
    for (let i = 0; i < items.length; i++) if ((items[i].listed = items[i].isActive)) items[kept++] = items[i];
    items.length = kept;
  }
}

/** The animations that are playing. */
export class Animations extends ActiveList {}

/** The bodies that have a velocity. */
export class Bodies extends ActiveList {}

import type { NativeEntity } from "./entity.js";
import { hashOf, isName } from "./hash.js";
import type { Name } from "./object.js";

/** One tag of one game, in all its spellings. */
export class Tag {
  /** The live entities that have it. */
  readonly holders = new Set<NativeEntity>();

  constructor(
    /** Its spelling when it was last added, or its hash if it never had one. */
    public name: Name,
  ) {}
}

/** Finds the one `Tag` for a name or a hash. */
export class Tags {
  private readonly known = new Map<unknown, Tag>();
  /** Stands for a value that is no name, and that no entity therefore has. */
  private readonly none = new Tag("");

  of(name: unknown): Tag {
    return this.known.get(name) ?? (isName(name) ? this.learn(name) : this.none);
  }

  private learn(name: Name): Tag {
    const hash = hashOf(name);
    const tag = this.known.get(hash) ?? new Tag(name);
    this.known.set(hash, tag).set(name, tag);
    return tag;
  }
}

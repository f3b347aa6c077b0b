import type { LuaTable, LuaValue } from "../../lua/index.js";
import type { NativeEntity } from "./entity.js";
import { hashOf, isName } from "./hash.js";
import type { Name } from "./object.js";
import { setMarks } from "./spatial-index.js";

/** As many bits as V8 keeps in a small integer. */
const MARKS = 30;

/** One tag of one game, in all its spellings. */
export class Tag {
  /** The live entities that have it. */
  readonly holders = new Set<NativeEntity>();
  /** A bit that its holders carry, so that a search need not look into their tags. 0 if it has none. */
  mark = 0;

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
  private marksLeft = MARKS;

  of(name: unknown): Tag {
    return this.known.get(name) ?? (isName(name) ? this.learn(name) : this.none);
  }

  /** The marks of tags that are being searched for. The first to be searched for get one. */
  marksOf(tags: readonly Tag[]): number {
    let marks = 0;
    for (let i = 0; i < tags.length; i++) {
      const tag = tags[i];
      if (tag.mark === 0 && this.marksLeft > 0) {
        tag.mark = 1 << --this.marksLeft;
        for (const holder of tag.holders) setMarks(holder, holder.marks | tag.mark);
      }
      marks |= tag.mark;
    }
    return marks;
  }

  private learn(name: Name): Tag {
    const hash = hashOf(name);
    const tag = this.known.get(hash) ?? new Tag(name);
    this.known.set(hash, tag).set(name, tag);
    return tag;
  }
}

/** Finds the tags that a Lua list names. Searches come in runs with the same names, so it keeps its last answer. */
export class TagListReader {
  private names: LuaValue[] = [];
  private found: readonly Tag[] = [];

  constructor(private readonly tags: Tags) {}

  read(list: LuaTable): readonly Tag[] {
    let same = 0;
    while (same < this.names.length && list.getNumber(same + 1) === this.names[same]) same++;
    if (same === this.names.length && list.getNumber(same + 1) === undefined) return this.found;
    const names: LuaValue[] = [];
    for (let name; (name = list.getNumber(names.length + 1)) !== undefined;) names.push(name);
    this.names = names;
    return (this.found = names.map((name) => this.tags.of(name)));
  }
}

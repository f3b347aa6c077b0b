import { isTable, items, type List, truthy } from "../../../lua/index.js";
import { EntityFields } from "./fields.js";

/** Tags given one by one, or as a single list. */
export type Tags = string[] | [List<string>];

export function spread(tags: Tags): string[] {
  return isTable(tags[0]) ? items(tags[0] as List<string>) : (tags as string[]);
}

/** Tags, which ignore letter case and reach clients. */
export abstract class EntityTags extends EntityFields {
  /** Gives it a tag. */
  AddTag(tag: string): void {
    this.entity.AddTag(tag);
  }

  /** Takes a tag away. */
  RemoveTag(tag: string): void {
    this.entity.RemoveTag(tag);
  }

  /** Gives it the tag if `wanted`, and takes the tag away if not. */
  AddOrRemoveTag(tag: string, wanted: boolean | undefined): void {
    if (truthy(wanted)) this.entity.AddTag(tag);
    else this.entity.RemoveTag(tag);
  }

  /** Whether it has the tag. */
  HasTag(tag: string): boolean {
    return this.entity.HasTag(tag);
  }

  /** Whether it has all the tags, given one by one or as a list. */
  HasTags(...tags: Tags): boolean {
    return this.entity.HasAllTags(...spread(tags));
  }

  /** Whether it has any of the tags, given one by one or as a list. */
  HasOneOfTags(...tags: Tags): boolean {
    return this.entity.HasAnyTag(...spread(tags));
  }

  /** The same as `HasTags`. */
  HasAllTags(...tags: Tags): boolean {
    return this.HasTags(...tags);
  }

  /** The same as `HasOneOfTags`. */
  HasAnyTag(...tags: Tags): boolean {
    return this.HasOneOfTags(...tags);
  }
}

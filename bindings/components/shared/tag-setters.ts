import type { Component } from "../../core/component.js";

/** Property setters that each keep a tag on while their property is true. It takes the tag of each property. */
export function tagSetters(tags: Record<string, string>): Record<string, (self: Component, on: boolean) => void> {
  const setter = (tag: string) => (self: Component, on: boolean) => self.inst.AddOrRemoveTag(tag, on);
  return Object.fromEntries(Object.entries(tags).map(([property, tag]) => [property, setter(tag)]));
}

import { Failure } from "../../errors.js";
import type { Vm } from "../../vm.js";
import { findText } from "./find-text.js";
import { Kind, parsePattern, type CaptureKind, type Item } from "./parse.js";

/** Work is charged to the VM in batches of this many steps. */
const BATCH = 1024;

/** A compiled Lua pattern. It holds its latest match, which must be read before any Lua code runs. */
export class Pattern {
  start = 0;
  end = 0;
  readonly anchored: boolean;
  readonly captureCount: number;
  private readonly items: Item[];
  private readonly kinds: CaptureKind[];
  private readonly marks: number[];
  /** The first item that takes up any of the subject, by which most starting points are ruled out. */
  private readonly lead: Item | undefined;
  private steps = 0;

  constructor(
    private readonly vm: Vm,
    source: string,
  ) {
    this.anchored = source.startsWith("^");
    const { items, captures } = parsePattern(vm, this.anchored ? source.slice(1) : source);
    this.items = items;
    this.kinds = captures;
    this.captureCount = captures.length;
    this.marks = captures.flatMap(() => [0, 0]);
    this.lead = this.anchored ? undefined : items.find((item) => item.kind !== Kind.Mark);
  }

  /** Looks for the first match that starts at or after the offset `from`. */
  search(subject: string, from: number): boolean {
    const last = this.anchored ? from : subject.length;
    for (let start = from; start <= last; start++) {
      const candidate = this.skip(subject, start);
      this.charge((candidate - start) >> 3);
      start = candidate;
      if (start > last) break;
      const end = this.run(subject, start, 0);
      if (end < 0) continue;
      this.start = start;
      this.end = end;
      return true;
    }
    return false;
  }

  /** A capture of the latest match, counted from 0. With no captures, the first is the whole match. */
  capture(subject: string, index: number): string | number {
    if (index >= this.captureCount) {
      if (index > 0) throw new Failure("invalid capture index");
      return subject.slice(this.start, this.end);
    }
    const kind = this.kinds[index];
    if (kind === "text") return subject.slice(this.marks[index * 2], this.marks[index * 2 + 1]);
    if (kind === "position") return this.marks[index * 2] + 1;
    throw new Failure("unfinished capture");
  }

  /** Every capture of the latest match, or else the whole match. */
  captures(subject: string): (string | number)[] {
    const values = [this.capture(subject, 0)];
    for (let index = 1; index < this.captureCount; index++) values.push(this.capture(subject, index));
    return values;
  }

  /** The first offset from `at` where a match could start. It is past the end if there is none. */
  private skip(subject: string, at: number): number {
    const { lead } = this;
    if (lead === undefined) return at;
    if (lead.kind === Kind.Literal) {
      const found = findText(this.vm, subject, lead.text, at);
      return found < 0 ? subject.length + 1 : found;
    }
    if (lead.kind === Kind.One) while (at < subject.length && lead.set[subject.charCodeAt(at)] === 0) at++;
    return at;
  }

  /** Matches the items from `index` on, at offset `at`. Gives the end of the match, or -1. */
  private run(subject: string, at: number, index: number): number {
    const { items, marks } = this;
    const { length } = subject;
    this.charge(1 + ((items.length - index) >> 2));
    while (index < items.length) {
      const item = items[index++];
      const { set } = item;
      switch (item.kind) {
        case Kind.Literal:
          if (!this.hasAt(subject, at, item.text)) return -1;
          at += item.text.length;
          break;
        case Kind.One:
          if (at === length || set[subject.charCodeAt(at++)] === 0) return -1;
          break;
        case Kind.Optional:
          if (at < length && set[subject.charCodeAt(at)] === 1) {
            const end = this.run(subject, at + 1, index);
            if (end >= 0) return end;
          }
          break;
        case Kind.Most: {
          let reach = at;
          while (reach < length && set[subject.charCodeAt(reach)] === 1) reach++;
          this.steps += (reach - at) >> 2;
          for (; reach > at; reach--) {
            const end = this.run(subject, reach, index);
            if (end >= 0) return end;
          }
          break;
        }
        case Kind.Fewest:
          for (; at < length && set[subject.charCodeAt(at)] === 1; at++) {
            const end = this.run(subject, at, index);
            if (end >= 0) return end;
          }
          break;
        case Kind.Mark:
          marks[item.mark] = at;
          break;
        case Kind.Repeat: {
          const text = subject.slice(marks[item.mark], marks[item.mark + 1]);
          if (!this.hasAt(subject, at, text)) return -1;
          at += text.length;
          break;
        }
        case Kind.Balanced:
          at = this.balance(subject, at, item.text);
          if (at < 0) return -1;
          break;
        case Kind.Frontier:
          if (set[at === 0 ? 0 : subject.charCodeAt(at - 1)] === 1) return -1;
          if (set[at === length ? 0 : subject.charCodeAt(at)] === 0) return -1;
          break;
        case Kind.End:
          return at === length ? at : -1;
        case Kind.Malformed:
          throw new Failure(item.text);
      }
    }
    return at;
  }

  private hasAt(subject: string, at: number, text: string): boolean {
    if (at + text.length > subject.length) return false;
    let same = 0;
    while (same < text.length && subject.charCodeAt(at + same) === text.charCodeAt(same)) same++;
    this.steps += same >> 2;
    return same === text.length;
  }

  private balance(subject: string, start: number, pair: string): number {
    if (subject[start] !== pair[0]) return -1;
    let depth = 1;
    let at = start + 1;
    for (; at < subject.length && depth > 0; at++) {
      if (subject[at] === pair[1]) depth--;
      else if (subject[at] === pair[0]) depth++;
    }
    this.steps += (at - start) >> 2;
    return depth === 0 ? at : -1;
  }

  private charge(steps: number): void {
    const total = this.steps + steps;
    this.steps = total < BATCH ? total : 0;
    if (total >= BATCH) this.vm.work(total);
  }
}

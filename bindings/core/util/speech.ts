import { type Dict, entries, get, isTable, items, len, type List, luaType, set, truthy } from "../../../lua/index.js";
import { or } from "../../lua-values.js";
import type { Data, Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { Helpers, upper } from "./helpers.js";

declare module "../../types.js" {
  interface Globals
    extends
      Pick<Speech, "GetString" | "GetDescription" | "GetActionString" | "GetActionFailString">,
      Pick<Speech, "ConstructAdjectivedName" | "GetSpecialCharacterString"> {}
}

/** An entity, or the name of a character's prefab. */
type Speaker = Entity | string;
/** A key of the topic's table, or a path of keys. */
type Variant = string | List<string> | undefined;

/** The components that have a say in what is said. */
interface Voices {
  talker?: { speechproxy?: string };
  inspectable: { nameoverride?: string };
  shadowlevel?: object;
  foodmemory?: { GetMemoryCount(prefab?: string): number };
  repairable?: { noannounce?: boolean; NeedsRepairs(): boolean };
}

const voicesOf = (inst: Entity): Voices => inst.components as unknown as Voices;

/** Looks up what characters say in `STRINGS`. */
export class Speech extends Helpers {
  /** What `speaker` says on a topic, or else what the generic character says. */
  GetString(speaker: Speaker, topic?: string, variant?: Variant, nilIfMissing?: boolean): string | undefined {
    const character = this.voiceOf(speaker);
    const key = topic === undefined ? undefined : upper(topic);
    const { CHARACTERS } = this.G.STRINGS;
    const line =
      this.wordless(speaker, character) ??
      this.lookUp(get(CHARACTERS, character), key, variant) ??
      this.lookUp(CHARACTERS.GENERIC, key, variant);
    if (line !== undefined || truthy(nilIfMissing)) return line;
    return `UNKNOWN STRING: ${character ?? ""} ${key ?? ""} ${variant === undefined ? "" : upper(variant)}`;
  }

  /** What `speaker` says on examining `item`. */
  GetDescription(speaker: Speaker, item: Entity, variant?: Variant): string {
    const character = this.voiceOf(speaker);
    const name = or(get(item, "nameoverride"), undefined) ?? voicesOf(item).inspectable.nameoverride ?? item.prefab;
    const { CHARACTERS } = this.G.STRINGS;
    const describe = (speech: Data | undefined): string | undefined => {
      if (speech === undefined) return undefined;
      const line = this.lookUp(speech.DESCRIBE, name === undefined ? undefined : upper(name), variant);
      return this.GetDescription_AddSpecialCases(line, speech, speaker, item, variant);
    };
    return (
      this.wordless(speaker, character) ??
      describe(get(CHARACTERS, character)) ??
      describe(CHARACTERS.GENERIC) ??
      CHARACTERS.GENERIC.DESCRIBE_GENERIC
    );
  }

  /** Adds to a description the remarks that the item's state calls for. */
  GetDescription_AddSpecialCases(
    line: string | undefined,
    speech: object,
    speaker: Speaker,
    item: Entity,
    variant?: Variant,
  ): string | undefined {
    const { shadowlevel, repairable } = voicesOf(item);
    const inst = isTable(speaker) ? (speaker as Entity) : undefined;
    const topics = {
      ANNOUNCE_SHADOWLEVEL_ITEM: shadowlevel && inst?.HasTag("shadowmagic"),
      ANNOUNCE_FOODMEMORY: inst && (voicesOf(inst).foodmemory?.GetMemoryCount(item.prefab) ?? 0) > 0,
      ANNOUNCE_CANFIX: repairable && !truthy(repairable.noannounce) && repairable.NeedsRepairs(),
    };
    const remarks = Object.entries(topics).flatMap(([topic, due]) =>
      truthy(due) ? (this.lookUp(speech, topic, variant) ?? []) : [],
    );
    return remarks.length > 0 ? (line ?? "") + remarks.join("") : line;
  }

  /** An action's label. */
  GetActionString(action: string, variant?: Variant): string {
    return this.lookUp(this.G.STRINGS.ACTIONS, action, variant) ?? "ACTION";
  }

  /** What `speaker` says when an action fails for `reason`. */
  GetActionFailString(speaker: Speaker, action: string, reason?: Variant): string | undefined {
    const character = typeof speaker === "string" ? speaker : speaker.prefab;
    const excuse = (speech: Data | undefined): string | undefined =>
      speech &&
      (this.lookUp(speech.ACTIONFAIL, action, reason) ??
        this.lookUp(speech.ACTIONFAIL, "GENERIC", reason) ??
        (speech.ACTIONFAIL_GENERIC as string | undefined));
    const { CHARACTERS } = this.G.STRINGS;
    return this.wordless(speaker, character) ?? excuse(get(CHARACTERS, upper(character))) ?? excuse(CHARACTERS.GENERIC);
  }

  /** What a mime, a ghost or another speaker with no words says. Like `STRINGS`, it has none of the game's text. */
  GetSpecialCharacterString(character?: string): string | undefined {
    const kind = character === undefined ? undefined : upper(character);
    if (kind === "MIME") return "";
    const listener = get(this.G, "ThePlayer") as Entity | undefined;
    const garbled =
      kind === "GHOST" || kind === "WILTON" || (kind === "WONKEY" && listener?.HasTag("wonkey") === false);
    return garbled ? `SPEECH.${kind}` : undefined;
  }

  /** What `speaker` says in place of any line, if it has no words. */
  ProcessString(speaker?: Speaker): string | undefined {
    return speaker === undefined
      ? undefined
      : this.wordless(speaker, typeof speaker === "string" ? speaker : speaker.prefab);
  }

  /** The key of `CHARACTER_GENDERS` that lists a character, or `"DEFAULT"`. */
  GetGenderStrings(character: string): string {
    const genders = entries(this.G.CHARACTER_GENDERS as Dict<string, List<string>>);
    return genders.find(([, names]) => entries(names).some(([, name]) => name === character))?.[0] ?? "DEFAULT";
  }

  /** A name with an adjective, before it unless `USE_PREFIX` says otherwise. */
  ConstructAdjectivedName(inst: Entity | undefined, name: string | undefined, adjective: string): string {
    const { STRINGS, USE_PREFIX } = this.G;
    const noun = name ?? (inst?.prefab === undefined ? undefined : get(STRINGS.NAMES, upper(inst.prefab)));
    const rule = get(USE_PREFIX as object, adjective) ?? get(USE_PREFIX as object, noun);
    const custom = luaType(rule) === "function" ? this.$realm.callAll(rule, [inst, noun, adjective])[0] : undefined;
    if (typeof custom === "string") return custom;
    const [first, second] = rule === false ? [noun, adjective] : [adjective, noun];
    const { vm, realm } = this.game;
    return vm.concat(realm.toLua(first), vm.concat(" ", realm.toLua(second))) as string;
  }

  /** Sets whether the adjective comes first with this name or adjective. A function builds the whole name. */
  SetUsesPrefix(word: Value, rule: Value): void {
    if (typeof word === "string" && rule !== undefined) set(this.G.USE_PREFIX as object, word, rule);
  }

  private voiceOf(speaker: Speaker): string | undefined {
    const name = typeof speaker === "string" ? speaker : or(voicesOf(speaker).talker?.speechproxy, speaker.prefab);
    return name === undefined ? undefined : upper(name);
  }

  private wordless(speaker: Speaker, character: string | undefined): string | undefined {
    const tagged = (tag: string): boolean => typeof speaker !== "string" && speaker.HasTag(tag);
    return this.GetSpecialCharacterString(tagged("mime") ? "mime" : tagged("playerghost") ? "ghost" : character);
  }

  private lookUp(topics: Value, key: string | undefined, variant: Variant): string | undefined {
    const topic = topics === undefined ? undefined : this.index(topics, key);
    if (!isTable(topic)) return typeof topic === "string" ? topic : undefined;
    if (isTable(variant)) {
      return items(variant as List<string>).reduce<Value>((at, step) => at && this.index(at, step), topic) as
        string | undefined;
    }
    const anyOf = (lines: Value): Value => {
      const count = isTable(lines) ? len(lines as List<string>) : 0;
      return count > 0 ? get(lines as object, this.random(count)) : undefined;
    };
    const chosen = variant === undefined ? undefined : or(get(topic, upper(variant)), undefined);
    return (anyOf(chosen) ?? chosen ?? or(get(topic, "GENERIC"), undefined) ?? anyOf(topic)) as string | undefined;
  }
}

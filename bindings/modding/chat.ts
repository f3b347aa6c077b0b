import { get } from "../../lua/index.js";
import { ask } from "../actions/parts.js";
import { Functions } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";

/** What the engine calls when somebody speaks. Mods wrap these to hear the chat. */
export class Chat extends Functions {
  /** Has a player say a line of chat. Postern has no chat log to add it to. */
  Networking_Say(
    guid?: Value,
    _userid?: Value,
    _name?: Value,
    _prefab?: Value,
    message?: string,
    colour?: Value,
    _whisper?: Value,
    isEmote?: boolean,
  ): void {
    const speaker = this.entity(guid);
    const characters = (message ?? "").replace(/[\x80-\xbf]/g, "").length;
    if (isEmote || characters > this.G.MAX_CHAT_INPUT_LENGTH) return;
    ask(
      speaker,
      "talker",
      "Say",
      speaker?.HasTag("mime") ? "" : (message ?? ""),
      undefined,
      undefined,
      undefined,
      true,
      colour,
    );
  }

  /** Has an entity say what the server had it say. */
  Networking_Talk(guid?: Value, message?: Value, duration?: Value, filter?: Value, author?: Value): void {
    ask(this.entity(guid), "talker", "Say", message, duration, undefined, undefined, true, undefined, filter, author);
  }

  private entity(guid: Value): Entity | undefined {
    return get(this.G.Ents as object, guid) as Entity | undefined;
  }
}

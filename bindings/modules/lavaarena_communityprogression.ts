import { entries, get, invoke, set, truthy } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { classOf, type LuaClass } from "../core/class.js";
import { componentOf } from "../core/entity/components.js";
import { callGlobal } from "../core/raw.js";
import type { Value } from "../types.js";
import { parse, readProgression, readQuests, readStored, type Stored } from "./progression/parsing.js";
import { MODES, ProgressionQueries } from "./progression/queries.js";
import { noProgress, type Progression, UNLOCKS } from "./progression/unlocks.js";

declare module "../types.js" {
  interface Globals {
    /** The Lava Arena's unlocks and quests. It is nil while mods load. */
    Lavaarena_CommunityProgression: CommunityProgression;
  }
}

/** The Lava Arena's unlocks and quests, which come from the web or the server, and are kept on disk. */
export class CommunityProgression extends ProgressionQueries {
  /** Stays empty. */
  declare community_json: string;

  static override members(): Record<string, unknown> {
    return { both_queries_active: false };
  }

  _ctor(): void {
    Object.assign(this, { mode: MODES.frontend, dirty: false, PROGRESSION_QUERY_EXPIRY: 600 });
    Object.assign(this, { progression_query_active: false, both_queries_active: false, quest_data: {} });
    Object.assign(this, { progression_data: noProgress(), prev_progression_data: noProgress() });
    this.server_progression_json = this.community_json = "";
  }

  /** Finds its mode. Unless this is a dedicated server, it then listens on `TheWorld.net` for what the server sends. */
  RegisterForWorld(): void {
    const { TheWorld: world, TheNet: net } = this.G;
    if (world === undefined) return void (this.mode = MODES.frontend);
    if (net.IsDedicated()) return void (this.mode = MODES.dedicated);
    this.mode = world.ismastersim ? MODES.host : MODES.client;
    // Only during the festival has a client anything to wait for.
    if (this.mode === MODES.client && this.isFestivalOn()) {
      this.awaitBoth(this.localUser());
      this.progression_query_active = this.entryOf(this.localUser()).quest_query_active = true;
    }
    if (this.mode === MODES.host && this.isFestivalOn()) this.expectTwoBroadcasts();
    world.net.ListenForEvent("progressionjsondirty", () => this.hearProgression());
    for (let slot = 1; slot <= net.GetServerMaxPlayers(); slot++)
      world.net.ListenForEvent(`playerquestjsondirty_${slot}`, () => this.hearQuests(slot));
  }

  /** Takes the progression and quests from storage. If they are missing or damaged, what it has stays. */
  Load(): void {
    this.needFestival();
    invoke(this.G.TheSim, "GetPersistentString", this.storageKey(), (found: Value, text: Value) => {
      this.dirty = false;
      if (!truthy(found) || text === undefined) return;
      const { value, problem } = parse(this.game, () => text, readStored);
      if (value === undefined) this.game.host.log(`The stored community progression is damaged: ${problem}`);
      else this.restore(value);
    });
  }

  /** Stores the progression and quests if anything is new, but not on a dedicated server. */
  Save(): void {
    if (!truthy(this.dirty) || this.G.TheNet.IsDedicated()) return;
    this.needFestival();
    const { progression_data, progression_query_time, quest_data } = this;
    const text = this.G.json.encode({ progression_data, progression_query_time, quest_data });
    invoke(this.G.TheSim, "SetPersistentString", this.storageKey(), text, this.G.BRANCH !== "dev");
    this.dirty = false;
    this.markSeen();
  }

  private storageKey(): string {
    return `community_progression${this.G.BRANCH === "dev" ? "_dev" : ""}`;
  }

  private markSeen(): void {
    this.prev_progression_data = callGlobal(this.game, "deepcopy", this.progression_data)[0] as Progression;
  }

  /** Which queries are pending is a matter of this run, whatever was so when the data was stored. */
  private restore(stored: Stored): void {
    const pending = entries(this.quest_data).filter(([, entry]) => entry.quest_query_active);
    Object.assign(this, stored);
    for (const [, entry] of entries(this.quest_data))
      entry.quest_query_active = entry.quest_retries_remaining = undefined;
    for (const [user, entry] of pending) {
      entry.quest_data = get(this.quest_data, user)?.quest_data ?? entry.quest_data;
      set(this.quest_data, user, entry);
    }
    this.markSeen();
  }

  private fromServer(getter: string, ...args: Value[]): Value {
    const state = componentOf<object>(this.G.TheWorld.net, "lavaarenaeventstate");
    return state && invoke(state, getter, ...args)[0];
  }

  private hearProgression(): void {
    if (this.mode === MODES.dedicated) return;
    this.needFestival();
    this.takeProgression(parse(this.game, () => this.fromServer("GetServerProgressionJson"), readProgression));
    this.progression_query_active = false;
    this.OnProgressionQueryComplete(MODES.client);
  }

  /** The slots hold every player's quests. Text that cannot be read counts only if the local user's are awaited. */
  private hearQuests(slot: number): void {
    if (this.mode === MODES.dedicated) return;
    this.needFestival();
    const text = this.fromServer("GetServerPlayerQuestJson", slot);
    if (text === "") return;
    const user = this.localUser();
    const entry = this.entryOf(user);
    const parsed = parse(this.game, () => text, readQuests);
    if (parsed.value === undefined ? !entry.quest_query_active : parsed.value.userid !== user) return;
    this.takeQuests(entry, parsed);
    entry.quest_query_active = false;
    this.OnQuestQueryComplete(user, MODES.client);
  }
}

/** Gives the class, and defines `FINAL_UNLOCK_DATA`, which is how the festival ended. */
export function communityProgression(game: GameContext): LuaClass<CommunityProgression> {
  const final: Progression = { level: UNLOCKS.length - 1, percent: 1, unlock_order: UNLOCKS.map(({ id }) => id) };
  Object.assign(game.G, { FINAL_UNLOCK_DATA: final });
  return classOf(game, CommunityProgression);
}

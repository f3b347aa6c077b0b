import { type Dict, Failure, get, invoke, isTable, rawget, set, truthy } from "../../../lua/index.js";
import { numeric, or, tostring } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { parse, type Parsed, type QuestEntry, type Quests, readProgression, readWebQuests } from "./parsing.js";
import { noProgress, type Progression, Unlocks } from "./unlocks.js";

export const MODES = { frontend: 0, client: 1, dedicated: 2, host: 3 };

const HOST = "https://theforge.kleientertainment.com";
const RETRIES = 4;

const isServer = (mode?: number): boolean => mode === MODES.dedicated || mode === MODES.host;

/** Notes on a record why it could not be replaced. */
function markFailed(record: Progression | Quests, code: string, problem?: string): void {
  Object.assign(record, { error_code: code, error_msg: problem });
}

/** Fetching the progression and the quests from the web. */
export abstract class ProgressionQueries extends Unlocks {
  /** Where it runs: 0 in the menus, 1 on a client, 2 on a dedicated server, 3 on a host. */
  declare mode: number;
  /** Whether there is anything new to save. */
  declare dirty: boolean;
  /** Whether the progression is awaited. */
  declare progression_query_active: boolean;
  /** The Unix time given to the last request for the progression. */
  declare progression_query_time?: number;
  declare progression_retries_remaining?: number;
  /** The seconds for which a progression stays fresh. Starts at 600. */
  declare PROGRESSION_QUERY_EXPIRY: number;
  /** The progression for a server to send out. */
  declare server_progression_json: string;
  /** Each user's quests and query, by user id. */
  declare quest_data: Dict<Value, QuestEntry>;
  /** Whether any part of a `RequestAllData` is awaited. */
  declare both_queries_active: boolean;
  /** Whose quests `both_queries_active` waits for, and whether they are yet to be asked for. */
  declare _both?: { userid: Value; starting: boolean };

  /** Whether the progression, the local user's quests or a `RequestAllData` is awaited. */
  IsQueryActive(): boolean {
    return this.both_queries_active || this.progression_query_active || this.awaitsQuests(this.localUser());
  }

  /** Whether the progression is missing, failed or stale. */
  IsProgressionQueryExpired(): boolean {
    const asked = this.progression_query_time;
    if (asked === undefined || this.progression_data.error_code !== undefined) return true;
    return this.now() - asked > this.PROGRESSION_QUERY_EXPIRY;
  }

  /** Whether a user's quests are missing or failed, or either kind has ended. */
  IsQuestQueryExpired(userid?: Value): boolean {
    const quests = get(this.quest_data, userid)?.quest_data;
    if (quests === undefined || quests.error_code !== undefined) return true;
    return Math.min(quests.daily_expiry ?? 0, quests.quest_expiry ?? 0) < this.now();
  }

  /** Whether the progression has no error. */
  GetProgressionQuerySuccessful(): boolean {
    return this.progression_data.error_code === undefined;
  }

  /** Whether a user's quests have been fetched. */
  GetQuestQuerySuccessful(userid: Value): boolean {
    return this.entryOf(userid).quest_data.error_code === undefined;
  }

  /** A user's quests. Until they are fetched, their `error_code` is `Not Set`. */
  GetCurrentQuestData(userid: Value): Quests {
    return this.entryOf(userid).quest_data;
  }

  /** Forgets a user's quests. */
  RemoveQuestData(userid: Value): void {
    set(this.quest_data, userid, undefined);
  }

  /** The progression as JSON, once a server has had its reply. Until then it is empty. */
  GetServerProgressionJson(): string {
    return this.server_progression_json;
  }

  /** A user's quests as JSON, once a server has had its reply. Until then it is empty. */
  GetServerQuestJson(userid?: Value): string {
    return get(this.quest_data, userid)?.server_json ?? "";
  }

  /** Fetches the progression, unless it is awaited, or fresh and not forced. It tries five times. */
  RequestProgressionData(force?: boolean, time?: number): void {
    this.needFestival();
    if (this.progression_query_active) return;
    if (!truthy(force) && !this.IsProgressionQueryExpired()) return this.OnProgressionQueryComplete(this.mode);
    this.progression_data = noProgress();
    this.server_progression_json = "";
    this.progression_query_active = true;
    this.progression_query_time = time;
    this.progression_retries_remaining ??= RETRIES;
    this.query("/wins", (body, status) => {
      this.progression_query_active = false;
      const retries = this.progression_retries_remaining ?? 0;
      if (body === undefined && retries > 0) {
        this.progression_retries_remaining = retries - 1;
        return this.RequestProgressionData(true, this.progression_query_time);
      }
      if (body === undefined) markFailed(this.progression_data, `Progression Query Failed: ${status}`);
      else
        this.takeProgression(
          parse(
            this.game,
            () => body,
            (data) => readProgression(data, 1),
          ),
        );
      if (isServer(this.mode)) this.server_progression_json = this.G.json.encode(this.progression_data);
      this.OnProgressionQueryComplete(this.mode);
    });
  }

  /** Fetches a user's quests, or the local user's, unless they are awaited, or fresh and not forced. */
  RequestQuestData(force?: boolean, userid?: Value, time?: number): void {
    this.needFestival();
    const user = or(userid, this.localUser());
    const asking = this.entryOf(user);
    if (asking.quest_query_active) return;
    if (!truthy(force) && !this.IsQuestQueryExpired(user)) return this.OnQuestQueryComplete(user, this.mode);
    Object.assign(asking, { server_json: "", quest_query_active: true, quest_query_time: time });
    asking.quest_retries_remaining ??= RETRIES;
    this.query(`/quest?userid=${inUrl(user)}&date=${inUrl(time)}`, (body, status) => {
      const entry = this.entryOf(user);
      entry.quest_query_active = false;
      const retries = entry.quest_retries_remaining ?? 0;
      if (body === undefined && retries > 0) {
        entry.quest_retries_remaining = retries - 1;
        return this.RequestQuestData(true, user, entry.quest_query_time);
      }
      if (body === undefined) markFailed(entry.quest_data, `Quest Query Failed: ${status}`);
      else
        this.takeQuests(
          entry,
          parse(this.game, () => body, readWebQuests),
        );
      entry.quest_data.userid = user;
      if (isServer(this.mode)) entry.server_json = this.G.json.encode(entry.quest_data);
      this.OnQuestQueryComplete(user, this.mode);
    });
  }

  /** Fetches the progression and a user's quests, as of now. */
  RequestAllData(force?: boolean, userid?: Value): void {
    const time = this.now();
    const both = this.awaitBoth(or(userid, this.localUser()));
    both.starting = true;
    this.RequestProgressionData(force, time);
    both.starting = false;
    this.RequestQuestData(force, userid, time);
    this.settle();
  }

  /** Pushes `community_progression_request_complete` on the world in modes 2 and 3, and otherwise tells the client. */
  OnProgressionQueryComplete(mode?: number): void {
    this.progression_retries_remaining = undefined;
    this.settle();
    if (isServer(mode)) this.G.TheWorld.PushEvent("community_progression_request_complete");
    else this.OnClientQueryCompleted();
  }

  /** Pushes `community_quest_request_complete` on the world in modes 2 and 3, and otherwise tells the client. */
  OnQuestQueryComplete(userid: Value, mode?: number): void {
    const entry = this.entryOf(userid);
    entry.quest_retries_remaining = undefined;
    this.settle();
    if (isServer(mode)) return this.G.TheWorld.PushEvent("community_quest_request_complete", { userid });
    const achievements = this.$realm.toJs(this.game.vm.globals.get("EventAchievements"));
    if (isTable(achievements)) invoke(achievements, "SetActiveQuests", entry.quest_data);
    this.OnClientQueryCompleted();
  }

  /** Pushes `community_clientdata_updated` on `TheGlobalInstance`, if nothing more is awaited. */
  OnClientQueryCompleted(): void {
    const isAwaited = this.both_queries_active || this.expectsTwoBroadcasts() || this.progression_query_active;
    const isDone = !isAwaited && !truthy(this.entryOf(this.localUser()).quest_query_active);
    if (this._both === undefined) this.both_queries_active = false;
    if (isDone) this.G.TheGlobalInstance.PushEvent("community_clientdata_updated");
  }

  /**
   * A host hears of the progression and the quests in two broadcasts, and tells its client after the second. No query
   * is pending meanwhile, so the instance drops `both_queries_active` and reads its class's false. Any store ends that.
   */
  protected expectTwoBroadcasts(): void {
    if (this._both === undefined) set(this, "both_queries_active", undefined);
  }

  private expectsTwoBroadcasts(): boolean {
    return rawget(this, "both_queries_active") === undefined;
  }

  protected localUser(): string {
    return this.G.TheNet.GetUserID();
  }

  protected entryOf(userid: Value): QuestEntry {
    if (userid === undefined) throw new Failure("a user id is needed, and got nil");
    let entry = get(this.quest_data, userid);
    if (entry === undefined)
      set(this.quest_data, userid, (entry = this.game.table({ quest_data: { error_code: "Not Set" } })));
    return entry;
  }

  protected awaitBoth(userid: Value): { starting: boolean } {
    this.both_queries_active = true;
    return (this._both = this.game.table({ userid, starting: false }));
  }

  protected takeProgression({ value, problem }: Parsed<Progression>): void {
    if (value === undefined) return markFailed(this.progression_data, "The progression could not be read", problem);
    this.progression_data = value;
    this.dirty = true;
  }

  protected takeQuests(entry: QuestEntry, { value, problem }: Parsed<Quests>): void {
    if (value === undefined) return markFailed(entry.quest_data, "The quests could not be read", problem);
    entry.quest_data = value;
    this.dirty = true;
  }

  private awaitsQuests(userid: Value): boolean {
    return truthy(get(this.quest_data, userid)?.quest_query_active);
  }

  private settle(): void {
    const both = this._both;
    if (both === undefined || both.starting || this.progression_query_active || this.awaitsQuests(both.userid)) return;
    this._both = undefined;
    this.both_queries_active = false;
    if (this.mode === MODES.host) this.expectTwoBroadcasts();
  }

  private now(): number {
    const { vm, realm } = this.game;
    return numeric(realm.callAll(vm.index(vm.globals.get("os"), "time"), [])[0], "time");
  }

  /** `done` gets no body unless the reply is a successful 200 with something in it. */
  private query(path: string, done: (body: string | undefined, status: string) => void): void {
    const onReply = (body: Value, success: Value, status: Value): void => {
      const isGood = truthy(success) && status === 200 && typeof body === "string" && body.length > 1;
      done(isGood ? body : undefined, tostring(status));
    };
    invoke(this.G.TheSim, "QueryServer", HOST + path, onReply, "GET");
  }
}

/** A value as part of a URL's query, where it cannot add parameters of its own. */
function inUrl(value: Value): string {
  const escape = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return tostring(value).replace(/[^\w.~:+-]/g, escape);
}

import type { Entity } from "../bindings/core/entityscript.js";
import { InputState, TICKS_PER_SECOND } from "../bindings/engine/index.js";
import { encodeText, get, invoke, rawget, truthy } from "../lua/index.js";
import { UsageError } from "./errors.js";
import type { Session } from "./session.js";

export const SEASONS = ["autumn", "winter", "spring", "summer"] as const;
const DAY_PHASES = ["day", "dusk", "night"] as const;
/** The seconds of game time for which `waitUntil` and `perform` wait, unless they are told. */
export const DEFAULT_TIMEOUT = 60;

export interface ActionDetails {
  target?: Entity;
  /** The item that the action is done with. */
  item?: Entity;
  /** The point on the ground that it is done at. */
  x?: number;
  z?: number;
  recipe?: string;
  timeout?: number;
}

export interface ActionOutcome {
  success: boolean;
  /** The reason that the action gave for failing, if any. */
  reason: unknown;
}

function choose(what: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw new UsageError(`${value} is not a ${what}. Choose from: ${choices.join(", ")}`);
}

/** What a test does to a game, whether it is written in Lua or in TypeScript. Wrong usage throws `UsageError`. */
export class Controls {
  constructor(private readonly session: Session) {}

  /** The world and its actions are the server's to change, whichever side asks. */
  private get master(): Session {
    return this.session.server?.session ?? this.session;
  }

  /** Steps until `condition` holds, which it may already. Gives the seconds that took, or nothing on a time-out. */
  waitUntil(condition: () => boolean, timeout: number = DEFAULT_TIMEOUT): number | undefined {
    if (!(timeout >= 0 && timeout < Infinity))
      throw new UsageError(`a time-out must be 0 or more seconds, not ${timeout}`);
    const last = Math.round(timeout * TICKS_PER_SECOND);
    for (let ticks = 0; ; ticks++) {
      if (condition()) return ticks / TICKS_PER_SECOND;
      if (ticks >= last) return undefined;
      this.session.step(1);
    }
  }

  /** Starts a season. Clients hear on the next tick, as does a world that has seasons of its own. */
  setSeason(season: string): void {
    choose("season", season, SEASONS);
    this.tellWorld("seasons", "ms_setseason", season, (world) => {
      const remainingdaysinseason = get(this.master.game.G.TheWorld.state as object, `${season}length`);
      world.PushEvent("seasontick", { season, progress: 0, elapseddaysinseason: 0, remainingdaysinseason });
    });
  }

  /** Starts a phase of the day, likewise. */
  setPhase(phase: string): void {
    choose("phase", phase, DAY_PHASES);
    this.tellWorld("clock", "ms_setphase", phase, (world) => world.PushEvent("phasechanged", phase));
  }

  /**
   * Has a player walk up and do an action, given by its id or from `ACTIONS`, and steps until that has succeeded or
   * failed. Gives nothing on a time-out.
   */
  perform(player: Entity, action: string | object, details: ActionDetails = {}): ActionOutcome | undefined {
    const { master } = this;
    const { G } = master.game;
    const { x, z, recipe, timeout } = details;
    const [doer, target, item] = [player, details.target, details.item].map((inst) => this.onMaster(inst));
    let outcome: ActionOutcome | undefined;
    const buffered = master.drive(() => {
      const id = typeof action === "string" ? encodeText(action.toUpperCase()) : get(action, "id");
      const known = typeof action === "object" && master === this.session ? action : get(G.ACTIONS as object, id);
      if (known === undefined) throw new UsageError(`there is no action ${String(id)}`);
      const locomotor = doer?.components.locomotor;
      if (locomotor === undefined) throw new UsageError("only a player, or a creature with a locomotor, can act");
      const point = x === undefined && z === undefined ? undefined : G.Vector3(x ?? 0, 0, z ?? 0);
      const [act] = master.game.realm.callAll(get(G, "BufferedAction"), [doer, target, known, item, point, recipe]);
      invoke(act as object, "AddSuccessAction", () => void (outcome ??= { success: true, reason: undefined }));
      invoke(act as object, "AddFailAction", () => void (outcome ??= { success: false, reason: undefined }));
      invoke(locomotor, "PushAction", act, true);
      return act as object;
    });
    // An action that is refused at the outset is dropped with no callback.
    const isDropped = (): boolean =>
      doer?.bufferedaction !== buffered && get(doer?.components.locomotor ?? {}, "bufferedaction") !== buffered;
    if (this.waitUntil(() => outcome !== undefined || master.drive(isDropped), timeout) === undefined) return undefined;
    return { success: outcome?.success ?? false, reason: rawget(buffered, "reason") };
  }

  /** Presses and releases a key: its code, or its name, such as `"F5"`, `"g"` or `"KEY_SPACE"`. */
  pressKey(key: number | string): void {
    this.setKey(key, true);
    this.setKey(key, false);
  }

  /** Holds a key down, or lets it go. */
  setKey(key: number | string, down: boolean): void {
    const { session } = this;
    if (session.options.role === "server") throw new UsageError("a dedicated server has no keyboard: use a client's");
    session.drive(() => {
      const name = `KEY_${String(key).toUpperCase().replace(/^KEY_/, "")}`;
      const code = typeof key === "number" ? key : session.vm.globals.rawget(name);
      if (typeof code !== "number") throw new UsageError(`there is no key ${name}`);
      session.game.service(InputState).setKey(code, down);
    });
  }

  private onMaster(inst: Entity | undefined): Entity | undefined {
    const { server } = this.session;
    if (inst === undefined || server === undefined) return inst;
    const found = server.counterpart(inst, server.session);
    if (found === undefined) throw new UsageError("an action can involve only entities that the server has");
    return found;
  }

  /** Asks the world's `component`, or does its work where the world has none. */
  private tellWorld(component: string, event: string, value: string, instead: (world: Entity) => void): void {
    const { master } = this;
    master.drive(() => {
      const world = master.game.G.TheWorld;
      if (master.options.forest && truthy(rawget(world.net.components, component))) world.PushEvent(event, value);
      else instead(world);
    });
  }
}

import { get, isTable, set, truthy } from "../../lua/index.js";
import { Script } from "../base.js";
import type { Dest } from "../components/locomotor/dest.js";
import type { Entity } from "../core/entityscript.js";
import { or } from "../lua-values.js";
import type { Data, Value } from "../types.js";
import type { BufferedAction } from "./buffered-action.js";

/** Whether an action worked, with the reason if it did not. */
export type Outcome = Value | [success: Value, reason: Value];

/** The functions of an action. */
export type ActionFunctions = Partial<
  Pick<Action, "fn" | "validfn" | "strfn" | "stroverridefn" | "rangecheckfn" | "extra_arrive_dist"> &
    Pick<Action, "pre_action_cb" | "theme_music_fn" | "customarrivecheck">
>;

const FLAGS = ["instant", "ghost_exclusive", "mount_valid", "encumbered_valid", "floating_valid", "paused_valid"];
const NIL_IF_FALSE = "rmb distance mindistance arrivedist canforce silent_fail silent_generic_fail actionmeter";
const AS_GIVEN = `customarrivecheck is_relative_to_platform disable_platform_hopping skip_locomotor_facing
  do_not_locomote extra_arrive_dist tile_placer show_tile_placer_fn theme_music theme_music_fn pre_action_cb
  invalid_hold_action show_primary_input_left show_secondary_input_right map_action closes_map map_only
  map_works_on_unexplored`;
const [OPTIONAL, COPIED] = [NIL_IF_FALSE.split(" "), AS_GIVEN.split(/\s+/)];

const alwaysFail = (): boolean => false;

/** Something that an entity can do. `ACTIONS` holds them all, and `AddAction` adds one. */
export class Action extends Script {
  declare id: string;
  /** What the player reads: a text, or texts by the key that `strfn` gives. */
  declare str: Value;
  /** Its number on the network, within its mod. */
  declare code: number;
  declare mod_name?: string;
  /** Of the actions on offer, the highest wins. */
  declare priority: number;
  /** Whether it is done at once, with no walk and no state. */
  declare instant: boolean;
  declare rmb?: boolean;
  /** How near the doer must get. */
  declare distance?: number;
  declare mindistance?: number;
  declare arrivedist?: number;
  declare ghost_valid: boolean;
  declare ghost_exclusive: boolean;
  declare mount_valid: boolean;
  declare encumbered_valid: boolean;
  declare canforce?: boolean;
  declare silent_fail?: boolean;
  declare silent_generic_fail?: boolean;
  declare do_not_locomote?: boolean;
  declare disable_platform_hopping?: boolean;
  declare skip_locomotor_facing?: boolean;
  declare theme_music?: string;
  /** Does it, and gives whether that worked and the reason if not. */
  declare fn: (act: BufferedAction) => Outcome;
  /** Whether it can still be done. */
  declare validfn?: (act: BufferedAction) => Value;
  /** Picks the key of `str` to show. */
  declare strfn?: (act: BufferedAction) => Value;
  declare stroverridefn?: (act: BufferedAction) => Value;
  declare rangecheckfn?: (doer: Entity, target?: Entity) => Value;
  declare extra_arrive_dist?: (doer: Entity, dest?: Dest, act?: BufferedAction) => number;
  declare customarrivecheck?: (doer: Entity, dest: Dest) => Value;
  declare pre_action_cb?: (act: BufferedAction) => void;
  declare theme_music_fn?: (act: BufferedAction) => Value;

  /** Takes a table of fields. The old form lists priority, instant, rmb, distance and so on, and ignores the distance. */
  _ctor(data?: Value, ...old: Value[]): void {
    const [instant, rmb, , ghost_valid, ghost_exclusive, canforce, rangecheckfn] = old;
    const positional = { priority: data, instant, rmb, ghost_valid, ghost_exclusive, canforce, rangecheckfn };
    const given = (isTable(data) ? data : data === undefined ? {} : positional) as Data;
    set(this, "priority", or(given.priority, 0));
    this.fn = alwaysFail;
    for (const name of FLAGS) set(this, name, or(get(given, name), false));
    set(this, "ghost_valid", or(given.ghost_exclusive, or(given.ghost_valid, false)));
    for (const name of OPTIONAL) if (truthy(get(given, name))) set(this, name, get(given, name));
    for (const name of COPIED) if (get(given, name) !== undefined) set(this, name, get(given, name));
    if (truthy(given.canforce)) set(this, "rangecheckfn", given.rangecheckfn);
  }
}

import { truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { HauntFn } from "../components/hauntable.js";
import type { Entity } from "../core/entityscript.js";
import { or } from "../lua-values.js";
import { random } from "../random.js";
import type { Value } from "../types.js";
import {
  type Choice,
  frighten,
  hauntableOf,
  isNoChoice,
  launching,
  react,
  sometimes,
  transform,
} from "./haunt-reactions.js";

declare module "../types.js" {
  interface Globals extends Omit<HauntingHelpers, keyof Functions> {}
}

const unmoved: HauntFn = () => false;

/** The usual reactions to a ghost. The game has turned off those that work, ignite, spoil, smash or drop. */
export class HauntingHelpers extends Functions {
  /** Lets `inst` be haunted, to no effect. */
  MakeHauntable(inst: Entity, cooldown?: number, value?: number): void {
    const hauntable = hauntableOf(inst);
    hauntable.cooldown = this.short(cooldown);
    hauntable.SetHauntValue(value ?? this.G.TUNING.HAUNT_TINY);
  }

  /** A haunt throws `inst`. */
  MakeHauntableLaunch(inst: Entity, chance?: number, speed?: number, cooldown?: number, value?: number): void {
    react(inst, this.short(cooldown), launching(chance, speed, value));
  }

  /** A haunt throws `inst`. */
  MakeHauntableLaunchAndSmash(
    inst: Entity,
    chance?: number,
    _smash?: number,
    speed?: number,
    cooldown?: number,
    value?: number,
  ): void {
    react(inst, this.short(cooldown), launching(chance, speed, value));
  }

  /** A haunt throws `inst`, yet counts as a failure. */
  MakeHauntableLaunchAndIgnite(
    inst: Entity,
    chance?: number,
    _ignite?: number,
    speed?: number,
    cooldown?: number,
    value?: number,
  ): void {
    const launch = launching(chance, speed, value);
    react(inst, this.short(cooldown), (haunted, haunter) => launch(haunted, haunter) && false);
  }

  /** A haunt throws `inst`. */
  MakeHauntableLaunchAndPerish(
    inst: Entity,
    chance?: number,
    _perish?: number,
    speed?: number,
    _share?: number,
    cooldown?: number,
    value?: number,
  ): void {
    react(inst, undefined, launching(chance, speed, value, this.short(cooldown)));
  }

  /** A haunt throws `inst`. */
  MakeHauntableLaunchAndDropFirstItem(
    inst: Entity,
    chance?: number,
    _drop?: number,
    speed?: number,
    cooldown?: number,
    value?: number,
  ): void {
    react(inst, undefined, launching(chance, speed, value, this.short(cooldown)));
  }

  /** A haunt fails. */
  MakeHauntableWork(inst: Entity, _chance?: number, cooldown?: number): void {
    react(inst, this.short(cooldown), unmoved);
  }

  /** A haunt fails. */
  MakeHauntableWorkAndIgnite(inst: Entity, _work?: number, _ignite?: number, cooldown?: number): void {
    react(inst, cooldown ?? this.G.TUNING.HAUNT_COOLDOWN_MEDIUM, unmoved);
  }

  /** A haunt fails. */
  MakeHauntableIgnite(inst: Entity, _chance?: number, cooldown?: number): void {
    react(inst, cooldown ?? this.G.TUNING.HAUNT_COOLDOWN_MEDIUM, unmoved);
  }

  /** A haunt fails. */
  MakeHauntablePerish(inst: Entity, _share?: number, _chance?: number, cooldown?: number): void {
    react(inst, this.short(cooldown), unmoved);
  }

  /** A haunt fails. */
  MakeHauntableDropFirstItem(inst: Entity, _chance?: number, cooldown?: number): void {
    react(inst, undefined, (haunted) => {
      hauntableOf(haunted).cooldown = this.short(cooldown);
      return false;
    });
  }

  /** A haunt fails. */
  AddHauntableDropItemOrWork(inst: Entity): void {
    react(inst, this.short(), unmoved);
  }

  /** A haunt freezes `inst`, by `chance` or half the time. */
  MakeHauntableFreeze(inst: Entity, chance?: number, cooldown?: number, value?: number): void {
    const { TUNING } = this.G;
    const freeze = sometimes(chance ?? TUNING.HAUNT_CHANCE_HALF, value ?? TUNING.HAUNT_MEDIUM, (haunted) => {
      const freezable = haunted.components.freezable!;
      freezable.AddColdness(Math.max(1, freezable.ResolveResistance() - freezable.coldness + 1));
      hauntableOf(haunted).cooldown = cooldown ?? TUNING.HAUNT_COOLDOWN_HUGE;
    });
    react(inst, undefined, (haunted) => {
      hauntableOf(haunted).cooldown = cooldown ?? TUNING.HAUNT_COOLDOWN_MEDIUM;
      return haunted.components.freezable?.IsFrozen() === false && freeze(haunted);
    });
  }

  /** A haunt turns `inst` into a prefab, or one of a list, by `chance` or half the time. */
  MakeHauntableChangePrefab(inst: Entity, prefab?: Choice, chance?: number, value?: number, quiet?: Value): void {
    if (isNoChoice(prefab)) return;
    hauntableOf(inst).cooldown_on_successful_haunt = false;
    react(inst, undefined, this.changing(prefab, chance ?? this.G.TUNING.HAUNT_CHANCE_HALF, value, quiet));
  }

  /** A haunt throws `inst` or, now and then, turns it into a prefab. */
  MakeHauntableLaunchOrChangePrefab(
    inst: Entity,
    chance?: number,
    changeChance?: number,
    speed?: number,
    cooldown?: number,
    prefab?: Choice,
    changeValue?: number,
    launchValue?: number,
    quiet?: Value,
  ): void {
    if (isNoChoice(prefab)) return;
    const { G } = this;
    const change = this.changing(prefab, changeChance ?? G.TUNING.HAUNT_CHANCE_OCCASIONAL, changeValue, quiet);
    react(inst, this.short(cooldown), (haunted, haunter) => {
      if (random(this.game) > (chance ?? G.TUNING.HAUNT_CHANCE_ALWAYS)) return false;
      if (change(haunted, haunter)) return true;
      G.Launch(haunted, haunter, speed ?? G.TUNING.LAUNCH_SPEED_SMALL);
      hauntableOf(haunted).hauntvalue = launchValue ?? G.TUNING.HAUNT_TINY;
      return true;
    });
  }

  /** A haunt wakes `inst`, and makes it panic. */
  MakeHauntablePanic(inst: Entity, seconds?: number, chance?: number, cooldown?: number, value?: number): void {
    frighten(inst, { seconds, chance, cooldown, value }, (haunted) => haunted.components.sleeper?.WakeUp());
  }

  /** A haunt makes `inst` panic. */
  MakeHauntablePanicAndIgnite(
    inst: Entity,
    seconds?: number,
    chance?: number,
    _ignite?: number,
    cooldown?: number,
    value?: number,
  ): void {
    frighten(inst, { seconds, chance, cooldown, value });
  }

  /** A haunt plays an animation and a sound, each of which may be ended later. */
  MakeHauntablePlayAnim(
    inst: Entity,
    animation?: string,
    loop?: boolean,
    queue?: boolean,
    seconds?: number,
    ending?: string,
    loopEnding?: boolean,
    sound?: string,
    soundName?: string,
    soundSeconds?: number,
    chance?: number,
    cooldown?: number,
    value?: number,
  ): void {
    if (animation === undefined) return;
    const play: HauntFn = (haunted) => {
      const { AnimState, SoundEmitter } = haunted;
      AnimState[truthy(queue) ? "PushAnimation" : "PlayAnimation"](animation, or(loop, false));
      if (seconds !== undefined && ending)
        haunted.DoTaskInTime(seconds, () => AnimState.PlayAnimation(ending, loopEnding));
      if (!sound || !SoundEmitter) return;
      SoundEmitter.PlaySound(sound, soundName);
      if (soundName && soundSeconds !== undefined)
        haunted.DoTaskInTime(soundSeconds, () => SoundEmitter.KillSound(soundName));
    };
    react(inst, this.short(cooldown), sometimes(chance, value, play));
  }

  /** A haunt sends `inst`, which must have its stategraph by now, to `state`. */
  MakeHauntableGoToState(inst?: Entity, state?: string, chance?: number, cooldown?: number, value?: number): void {
    this.entering(inst, state, () => chance, cooldown, value);
  }

  /** Like `MakeHauntableGoToState`, with a function that gives the chance. */
  MakeHauntableGoToStateWithChanceFunction(
    inst?: Entity,
    state?: string,
    chance?: (inst: Entity) => number,
    cooldown?: number,
    value?: number,
  ): void {
    this.entering(inst, state, (haunted) => or(chance?.(haunted), undefined), cooldown, value);
  }

  /** Chains `fn` before the present reaction, or `after` it. The second runs if the first took, or `always`. */
  AddHauntableCustomReaction(inst: Entity, fn: HauntFn, after?: Value, always?: Value, keepFirstResult?: Value): void {
    const { onhaunt: old } = hauntableOf(inst);
    const [first, second] = old && truthy(after) ? [old, fn] : [fn, old];
    react(inst, undefined, (haunted, haunter) => {
      const took = first(haunted, haunter);
      if (!old) return truthy(after) && truthy(keepFirstResult) ? false : took;
      if (!truthy(took) && !truthy(always)) return took;
      const tookAgain = second!(haunted, haunter);
      return truthy(keepFirstResult) ? took : tookAgain;
    });
  }

  private short(cooldown?: number): number {
    return cooldown ?? this.G.TUNING.HAUNT_COOLDOWN_SMALL;
  }

  private changing(prefab: Choice, chance: number, value: number | undefined, quiet: Value): HauntFn {
    return sometimes(chance, value ?? this.G.TUNING.HAUNT_SMALL, (inst, haunter) =>
      transform(inst, prefab, haunter, quiet),
    );
  }

  private entering(
    inst: Entity | undefined,
    state: string | undefined,
    chance: (inst: Entity) => number | undefined,
    cooldown?: number,
    value?: number,
  ): void {
    if (!inst?.sg || state === undefined) return;
    react(inst, this.short(cooldown), (haunted) =>
      sometimes(chance(haunted), value, () => haunted.sg!.GoToState(state))(haunted),
    );
  }
}

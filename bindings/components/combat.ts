import { invoke, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { sprintf, tostring } from "../lua-values.js";
import { random } from "../random.js";
import { productList } from "./shared/modifiers.js";
import { CombatAttack } from "./combat/attack.js";
import { cancel, comparable } from "./shared/living.js";

/** A line to say, or the name of a table of lines and an index into it. */
type Line = [text?: string, index?: number, chatPriority?: number];

function forgetHitRecovery(inst: Entity): void {
  Object.assign(inst, { _last_hitreact_time: undefined, _last_hitreact_count: undefined });
}

/** Fighting: targets, ranges, damage dealt and damage taken. */
export class Combat extends CombatAttack {
  /** Below this share of health it picks no target. */
  declare panic_thresh?: number;
  /** The symbol on which hits are drawn. */
  declare hiteffectsymbol: string;
  /** One of `PLAYERSTUNLOCK`. */
  declare playerstunlock?: number;
  declare battlecryenabled: boolean;
  declare battlecryinterval?: number;
  declare nextbattlecrytime?: number;

  static readonly aliases = { CancelAttack: "ResetCooldown" };
  static readonly setters = {
    attackrange: (self: Combat, range: number) => self.mirror.SetAttackRange(range),
    min_attack_period: (self: Combat, period: number) => self.mirror.SetMinAttackPeriod(period),
    canattack: (self: Combat, can: boolean) => self.mirror.SetCanAttack(can),
    target: (self: Combat, target?: Entity) => self.mirror.SetTarget(target),
    panic_thresh(self: Combat, threshold?: number): void {
      const { health } = self.inst.components;
      self.mirror.SetIsPanic(threshold !== undefined && !!health && comparable(threshold) > health.GetPercent());
    },
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.attackrange = this.hitrange = 3;
    this.min_attack_period = 4;
    this.defaultdamage = this.keeptargettimeout = 0;
    this.laststartattacktime = this.lastwasattackedtime = this.lastwasattackedbytargettime = 0;
    this.battlecryenabled = this.canattack = this.forcefacing = true;
    this.hiteffectsymbol = "marker";
    this.externaldamagemultipliers = productList(inst);
    this.externaldamagetakenmultipliers = productList(inst);
    this.target = this.panic_thresh = undefined;
    this.makeTrackers();
    inst.ListenForEvent("knockback", forgetHitRecovery);
  }

  OnRemoveFromEntity(): void {
    if (this.target) this.StopTrackingTarget(this.target);
    this.blanktask = cancel(this.blanktask);
    this.scheduleRetarget(undefined);
    this.inst.RemoveEventCallback("knockback", forgetHitRecovery);
  }

  /** Sets how readily its blows stun a player, as one of `PLAYERSTUNLOCK`. */
  SetPlayerStunlock(stunlock?: number): void {
    this.playerstunlock = stunlock;
  }

  /** What it says on giving up. Nothing, unless a prefab replaces this. */
  GetGiveUpString(_target?: Entity): string | undefined {
    return undefined;
  }

  /** What it says on starting a fight. Nothing, unless a prefab replaces this. */
  GetBattleCryString(_target?: Entity): string | undefined {
    return undefined;
  }

  /** Says its line, pushes `giveuptarget`, and drops the target. */
  GiveUp(): void {
    this.speak("GetGiveUpString");
    this.inst.PushEvent("giveuptarget", { target: this.target });
    this.DropTarget();
  }

  /** Says its battle cry, or taunts if it cannot talk, unless it did so lately. */
  BattleCry(): void {
    const now = this.G.GetTime();
    if (!truthy(this.battlecryenabled) || now <= (this.nextbattlecrytime ?? -Infinity)) return;
    this.ResetBattleCryCooldown(now);
    if (this.inst.components.talker) return this.speak("GetBattleCryString", 2);
    const sg = this.inst.sg!;
    if (sg.HasState("taunt") && !sg.HasStateTag("busy")) sg.GoToState("taunt");
  }

  /** Puts off the next battle cry until 5 to 8 seconds after `time`, or now. */
  ResetBattleCryCooldown(time?: number): void {
    this.nextbattlecrytime = (time ?? this.G.GetTime()) + (this.battlecryinterval ?? 5) + random(this.game) * 3;
  }

  GetDebugString(): string {
    const { inst, target } = this;
    let text = sprintf("target:%s, damage:%d", tostring(target), this.defaultdamage ?? 0);
    if (target) {
      const [distance, range] = [inst.GetDistanceSqToInst(target), this.CalcAttackRangeSq()].map(Math.sqrt);
      text += sprintf(" dist/range: %2.2f/%2.2f", distance, range) + (this.InCooldown() ? " IN COOLDOWN" : "");
    }
    if (this.targetfn && this.retargetperiod !== undefined) text += " Retarget set";
    return `${text}, can attack:${tostring(this.CanAttack(target)[0])}, can be attacked: ${tostring(this.CanBeAttacked())}`;
  }

  private speak(source: string, seconds?: number): void {
    const { talker } = this.inst.components;
    if (!talker) return;
    const [text, index, priority] = invoke(this, source, this.target) as Line;
    if (text === undefined) return;
    if (index === undefined) talker.Say(text, seconds);
    else invoke(talker, "Chatter", text, index, seconds, undefined, priority);
  }
}

import { get, invoke, set, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Periodic } from "../core/periodic.js";
import type { Callback } from "../types.js";
import type { Badge } from "./badge.js";
import { add, at, create, playSound, show } from "./create.js";
import type { MoistureMeter } from "./moisturemeter.js";
import { askReplica } from "./statusbadges.js";
import { Widget } from "./widget.js";

interface Delta {
  oldpercent: number;
  newpercent: number;
  overtime?: boolean;
}

const STATS = ["Health", "Hunger", "Sanity"] as const;
type Stat = (typeof STATS)[number];

/** The player's badges, which follow its health, hunger and sanity. */
export class StatusDisplays extends Widget {
  declare owner: Entity;
  declare heart: Badge;
  declare stomach: Badge;
  declare brain: Badge;
  declare moisturemeter: MoistureMeter;
  declare healthpenalty: number;
  declare isghostmode: boolean;
  declare modetask?: Periodic;
  declare onhealthdelta?: Callback;
  declare onhungerdelta?: Callback;
  declare onsanitydelta?: Callback;
  declare column1: number;
  declare column2: number;
  declare column3: number;
  declare column4: number;
  declare column5: number;

  override _ctor(owner: Entity): void {
    super._ctor("Status");
    this.UpdateWhilePaused(false);
    Object.assign(this, {
      owner,
      column1: -80,
      column2: -40,
      column3: 0,
      column4: 40,
      column5: -120,
      healthpenalty: 0,
    });
    this.brain = at(this.column3, -40, this.addBadge("Sanity"));
    this.stomach = at(this.column2, 20, this.addBadge("Hunger"));
    this.heart = at(this.column4, 20, this.addBadge("Health"));
    this.moisturemeter = at(this.column3, -115, add(this, "moisturemeter", owner));
    this.inst.ListenForEvent(
      "moisturedelta",
      (_owner: Entity, data: { new: number }) => this.MoistureDelta(data),
      owner,
    );
    this.isghostmode = true;
    this.SetGhostMode(false);
  }

  /** A character may bring its own. */
  addBadge(stat: Stat): Badge {
    const { owner } = this;
    const own = get(owner, `Create${stat}Badge`) ? (invoke(owner, `Create${stat}Badge`)[0] as Badge) : undefined;
    return this.AddChild(own ?? create(this, `${stat.toLowerCase()}badge` as "hungerbadge", owner)) as Badge;
  }

  badges(): Badge[] {
    return [this.heart, this.stomach, this.brain];
  }

  /** Hides the badges of a ghost. Those of the living follow their owner from the next tick on. */
  SetGhostMode(ghost?: boolean): void {
    if (truthy(ghost) === this.isghostmode) return;
    this.isghostmode = truthy(ghost);
    for (const badge of this.badges()) {
      show(badge, !ghost);
      if (ghost) badge.StopWarning();
    }
    this.modetask?.Cancel();
    this.modetask = this.inst.DoStaticTaskInTime(0, () => {
      this.modetask = undefined;
      for (const stat of STATS) this.follow(stat, !ghost);
    });
  }

  follow(stat: Stat, follows: boolean): void {
    const name = stat.toLowerCase();
    const old = get(this, `on${name}delta`) as ((inst: Entity) => void) | undefined;
    if (old) this.inst.RemoveEventCallback(`${name}delta`, old, this.owner);
    const listener = (_owner: Entity, data: Delta): void => this[`${stat}Delta`](data);
    set(this, `on${name}delta`, follows ? listener : undefined);
    if (!follows) return;
    this.inst.ListenForEvent(`${name}delta`, listener, this.owner);
    const percent = askReplica<number>(this.owner, name, "GetPercent");
    if (percent !== undefined) this[`Set${stat}Percent`](percent);
  }

  /** Shows each badge's number. */
  ShowStatusNumbers(): void {
    for (const badge of this.badges()) badge.num?.Show();
  }

  /** Hides each badge's number. */
  HideStatusNumbers(): void {
    for (const badge of this.badges()) badge.num?.Hide();
  }

  /** Fills the heart, which warns at a third. */
  SetHealthPercent(percent: number): void {
    this.healthpenalty = askReplica<number>(this.owner, "health", "GetPenaltyPercent") ?? 0;
    this.heart.SetPercent(percent, askReplica(this.owner, "health", "Max"), this.healthpenalty);
    warn(this.heart, percent <= ((get(this.heart, "warning_precent") as number | undefined) ?? 0.33));
  }

  /** Fills the stomach, which warns when it is empty. */
  SetHungerPercent(percent: number): void {
    this.stomach.SetPercent(percent, askReplica(this.owner, "hunger", "Max"));
    warn(this.stomach, percent <= 0);
  }

  /** Fills the brain, which warns while the owner is insane or enlightened. */
  SetSanityPercent(percent: number): void {
    const ask = <T>(method: string): T | undefined => askReplica<T>(this.owner, "sanity", method);
    this.brain.SetPercent(percent, ask("Max"), ask("GetPenaltyPercent"));
    warn(this.brain, truthy(ask("IsInsane")) || truthy(ask("IsEnlightened")));
  }

  /** Fills the moisture meter. Despite the name, it takes an amount. */
  SetMoisturePercent(moisture: number): void {
    this.moisturemeter.SetValue(moisture, invoke(this.owner, "GetMaxMoisture")[0] as number);
  }

  /** Follows a `moisturedelta` event. */
  MoistureDelta(data: { new: number }): void {
    this.SetMoisturePercent(data.new);
  }

  pulseFor(badge: Badge, stat: Stat, data: Delta): void {
    if (get(badge, `${stat}Delta`)) return void invoke(badge, `${stat}Delta`, data);
    if (data.overtime || data.newpercent === data.oldpercent) return;
    const rose = data.newpercent > data.oldpercent;
    badge[rose ? "PulseGreen" : "PulseRed"]();
    playSound(this, `${stat.toLowerCase()}_${rose ? "up" : "down"}`);
  }

  /** Follows a `healthdelta` event. */
  HealthDelta(data: Delta): void {
    this.SetHealthPercent(data.newpercent);
    this.pulseFor(this.heart, "Health", data);
  }

  /** Follows a `hungerdelta` event. */
  HungerDelta(data: Delta): void {
    this.SetHungerPercent(data.newpercent);
    this.pulseFor(this.stomach, "Hunger", data);
  }

  /** Follows a `sanitydelta` event. */
  SanityDelta(data: Delta): void {
    this.SetSanityPercent(data.newpercent);
    this.pulseFor(this.brain, "Sanity", data);
  }
}

function warn(badge: Badge, warns: boolean): void {
  if (warns) badge.StartWarning();
  else badge.StopWarning();
}

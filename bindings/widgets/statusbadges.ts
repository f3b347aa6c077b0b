// The three badges that every player has.
import { entries, get, invoke, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { Badge, METER } from "./badge.js";
import { addAnim, type Colour } from "./create.js";
import type { UIAnim } from "./uianim.js";

const tint = (...rgb: number[]): Colour => [...rgb.map((channel) => channel / 255), 1];
const addArrow = (badge: Badge): UIAnim => addAnim(badge.underNumber, "sanity_arrow", "sanity_arrow", "neutral");
const ARROW_SIZES: Record<string, string> = { LOW: "", MED: "_more", HIGH: "_most" };

/** Asks one of an entity's replicas, if it has that. */
export function askReplica<T = Value>(
  inst: Entity,
  replica: string,
  method: string,
  ...args: unknown[]
): T | undefined {
  const found = get(inst.replica, replica) as object | undefined;
  return found && (invoke(found, method, ...args)[0] as T);
}

function point(badge: Badge & { arrowdir?: string }, arrow: UIAnim, trend: string | undefined): void {
  const animation = trend === undefined ? "neutral" : `arrow_loop_${trend}`;
  if (badge.arrowdir !== animation) arrow.GetAnimState().PlayAnimation((badge.arrowdir = animation), true);
}

/** Shows health, its penalty, and an arrow while it drains. */
export class HealthBadge extends Badge {
  declare topperanim: UIAnim;
  declare circleframe2: UIAnim;
  declare sanityarrow: UIAnim;
  declare arrowdir?: string;

  override _ctor(owner?: Value, art?: Value): void {
    super._ctor(art, owner as Entity, tint(174, 21, 21), "status_health", undefined, undefined, true);
    this.topperanim = addAnim(this.underNumber, METER, METER, "anim");
    this.circleframe2 = addAnim(this.underNumber, METER, METER, "frame");
    this.sanityarrow = addArrow(this);
    this.StartUpdating();
  }

  /** Fills it, and blacks out the share that is lost to the penalty. */
  override SetPercent(percent?: number, max?: number, penalty?: number): void {
    super.SetPercent(percent, max);
    this.topperanim.GetAnimState().SetPercent("anim", 1 - (penalty ?? 0));
  }

  /** Points the arrow down while the owner freezes, overheats or starves. */
  override OnUpdate(_dt?: number): void {
    const { owner } = this;
    const suffers = (test: string): boolean => truthy(get(owner, test)) && truthy(invoke(owner, test)[0]);
    const drains =
      suffers("IsFreezing") || suffers("IsOverheating") || truthy(askReplica(owner, "hunger", "IsStarving"));
    point(this, this.sanityarrow, drains ? "decrease_most" : undefined);
  }
}

/** Shows hunger. */
export class HungerBadge extends Badge {
  declare hungerarrow: UIAnim;
  declare arrowdir?: string;

  override _ctor(owner?: Value): void {
    super._ctor(undefined, owner as Entity, tint(255, 204, 51), "status_hunger", undefined, undefined, true);
    this.hungerarrow = addArrow(this);
    this.StartUpdating();
  }

  /** Points the arrow down while the owner sleeps. */
  override OnUpdate(_dt?: number): void {
    point(this, this.hungerarrow, this.owner.HasTag("sleeping") && this.percent > 0 ? "decrease" : undefined);
  }
}

/** Shows sanity, its penalty, and an arrow for its rate. */
export class SanityBadge extends Badge {
  declare topperanim: UIAnim;
  declare circleframe2: UIAnim;
  declare sanityarrow: UIAnim;
  declare arrowdir?: string;
  declare sanitymode: number;
  declare val?: number;
  declare max?: number;
  declare penaltypercent: number;

  override _ctor(owner?: Value): void {
    super._ctor(undefined, owner as Entity, tint(232, 123, 15), "status_sanity", undefined, undefined, true);
    Object.assign(this, { sanitymode: this.G.SANITY_MODE_INSANITY, val: 100, max: 100, penaltypercent: 0 });
    this.topperanim = addAnim(this.underNumber, METER, METER, "anim");
    this.circleframe2 = addAnim(this.underNumber, "status_sanity", "status_sanity", "frame");
    this.sanityarrow = addArrow(this);
    this.StartUpdating();
  }

  /** Fills it, and blacks out the share that is lost to the penalty. */
  override SetPercent(percent?: number, max?: number, penalty?: number): void {
    Object.assign(this, { val: percent, max, penaltypercent: penalty ?? 0 });
    super.SetPercent(percent, max);
    this.topperanim.GetAnimState().SetPercent("anim", 1 - this.penaltypercent);
    this.sanitymode = askReplica<number>(this.owner, "sanity", "GetSanityMode") ?? this.sanitymode;
  }

  /** Points the arrow the way that sanity is going, unless it can go no further. */
  override OnUpdate(_dt?: number): void {
    const { RATE_SCALE } = this.G;
    const rate = askReplica(this.owner, "sanity", "GetRateScale") ?? RATE_SCALE.NEUTRAL;
    if (rate === RATE_SCALE.NEUTRAL) return point(this, this.sanityarrow, undefined);
    const [way, size] = (entries<number>(RATE_SCALE).find(([, value]) => value === rate)?.[0] ?? "").split("_");
    const hasRoom = way === "INCREASE" ? this.percent + this.penaltypercent < 1 : this.percent > 0;
    point(this, this.sanityarrow, hasRoom && size ? way.toLowerCase() + ARROW_SIZES[size] : undefined);
  }
}

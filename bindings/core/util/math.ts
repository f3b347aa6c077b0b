import { get, type List, LuaTable, truthy } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import { lerp, modulo, numeric, or } from "../../lua-values.js";
import type { Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { Helpers, text } from "./helpers.js";

declare module "../../types.js" {
  interface Globals
    extends
      Pick<Arithmetic, "Remap" | "RoundBiasedUp" | "RoundBiasedDown" | "ReduceAngle" | "DiffAngle" | "distsq">,
      Pick<Arithmetic, "ReduceAngleRad" | "RGB" | "checkbit" | "setbit" | "clearbit"> {}
}

/** The lower bound is tried first, which matters where the bounds cross. */
function bounded(value: number, min: number, max: () => number): number {
  return value <= min ? min : Math.min(value, max());
}

/** `angle` brought within half a turn of zero. */
function reduce(angle: number, turn: number): number {
  const excess = Math.abs(angle) - turn / 2;
  return excess > 0 ? angle - Math.sign(angle) * Math.ceil(excess / turn) * turn : angle;
}

/** What the game adds to `math`. */
export class MathHelpers extends Helpers {
  constructor(game: GameContext) {
    super(game, game.vm.globals.get("math") as LuaTable);
    this.$raw.set("inf", Infinity);
  }

  /** `value` held within `min` and `max`. @lua */
  clamp(value: number, min: number, max: number): number {
    return bounded(numeric(value, "num"), numeric(min, "min"), () => numeric(max, "max"));
  }

  /** A list of the numbers from `first` to `last`. @lua */
  range(first: number, last: number, step: number = 1): List<number> {
    const numbers: number[] = [];
    for (let n = numeric(first, "start"); step > 0 ? n <= last : n >= last; n += step, this.game.vm.work(1))
      numbers.push(n);
    return this.list(numbers);
  }

  /** How far apart two numbers are. @lua */
  diff(a: number, b: number): number {
    return Math.abs(a - b);
  }
}

/** Rounding, interpolation, angles, distances, flags and colours. */
export class Arithmetic extends Helpers {
  /** The point `t` of the way from `a` to `b`, which may be numbers or vectors. `t` is not clamped. */
  Lerp(a: Value, b: Value, t: Value): Value {
    if (typeof a === "number" && typeof b === "number" && typeof t === "number") return lerp(a, b, t);
    const { vm, realm } = this.game;
    const [from, to, share] = realm.toArguments([a, b, t]);
    return realm.toJs(vm.arithmetic("add", from, vm.arithmetic("mul", vm.arithmetic("sub", to, from), share)));
  }

  /** Carries `value` from the range `a`..`b` to the range `x`..`y`. */
  Remap(value: number, a: number, b: number, x: number, y: number): number {
    return ((value - a) / (b - a)) * (y - x) + x;
  }

  /** `value` held within `min` and `max`. */
  Clamp(value: number, min: number, max: number): number {
    return bounded(numeric(value, "num"), numeric(min, "min"), () => numeric(max, "max"));
  }

  /** Rounds to `places` decimals. A half goes up. */
  RoundBiasedUp(value: number, places: number = 0): number {
    return Math.floor(value * 10 ** places + 0.5) / 10 ** places;
  }

  /** Rounds to `places` decimals. A half goes down. */
  RoundBiasedDown(value: number, places: number = 0): number {
    return Math.ceil(value * 10 ** places - 0.5) / 10 ** places;
  }

  /** The multiple of `step` that is nearest to `value`. */
  RoundToNearest(value: number, step: number): number {
    const raised = value + step / 2;
    return raised - modulo(raised, step);
  }

  /** Whether `value` is even. */
  IsNumberEven(value: number): boolean {
    return value % 2 === 0;
  }

  /** A wave with a period of two seconds, times `speed`, on the game's clock or on `inst`'s age. */
  GetSineVal(speed: number = 1, absolute?: boolean, inst?: Entity): number {
    const wave = Math.sin(Math.PI * ((inst?.GetTimeAlive() ?? this.G.GetTime()) * speed));
    return truthy(absolute) ? Math.abs(wave) : wave;
  }

  /** The same direction, from -180 to 180 degrees. */
  ReduceAngle(degrees: number): number {
    return reduce(numeric(degrees, "rot"), 360);
  }

  /** The same direction, from -π to π. */
  ReduceAngleRad(radians: number): number {
    return reduce(numeric(radians, "rot"), 2 * Math.PI);
  }

  /** The angle between two directions, from 0 to 180 degrees. */
  DiffAngle(a: number, b: number): number {
    return Math.abs(this.ReduceAngle(b - a));
  }

  /** The angle between two directions, from 0 to π. */
  DiffAngleRad(a: number, b: number): number {
    return Math.abs(this.ReduceAngleRad(b - a));
  }

  /** The squared distance between two points, given as vectors, as lists, or as `x1, z1, x2, z2`. @lua */
  distsq(a: Value, b: Value, x2?: Value, z2?: Value): number {
    if (truthy(x2)) return (numeric(a, "v1") - numeric(x2, "v3")) ** 2 + (numeric(b, "v2") - numeric(z2, "v4")) ** 2;
    const along = (point: Value, axis: string, at: number): number =>
      numeric(or(this.index(point, axis), undefined) ?? this.index(point, at), axis);
    return ["x", "y", "z"].reduce((sum, axis, i) => sum + (along(a, axis, i + 1) - along(b, axis, i + 1)) ** 2, 0);
  }

  /** The squared distance between two points, by `x` and `y`. */
  DistXYSq(a: object, b: object): number {
    return apartSquared(a, b, "x") + apartSquared(a, b, "y");
  }

  /** The squared distance between two points, by `x` and `y`. */
  Dist2dSq(a: object, b: object): number {
    return apartSquared(a, b, "x") + apartSquared(a, b, "y");
  }

  /** The squared distance between two points, by `x` and `z`. */
  DistXZSq(a: object, b: object): number {
    return apartSquared(a, b, "x") + apartSquared(a, b, "z");
  }

  /** Whether `value` is NaN. @lua */
  isnan(value: Value): boolean {
    return Number.isNaN(value);
  }

  /** Whether `value` is infinite. @lua */
  isinf(value: Value): boolean {
    return value === Infinity || value === -Infinity;
  }

  /** Whether `value` is NaN or infinite. @lua */
  isbadnumber(value: Value): boolean {
    return typeof value === "number" && !Number.isFinite(value);
  }

  /** Whether `flags` has any bit of `mask`. @lua */
  checkbit(flags: number, mask: number): boolean {
    return (this.library("bit.band", flags, mask)[0] as number) > 0;
  }

  /** `flags` with the bits of `mask`. @lua */
  setbit(flags: number, mask: number): number {
    return this.library("bit.bor", flags, mask)[0] as number;
  }

  /** `flags` without the bits of `mask`. @lua */
  clearbit(flags: number, mask: number): number {
    return this.library("bit.bxor", this.setbit(flags, mask), mask)[0] as number;
  }

  /** An opaque colour `{r, g, b, 1}`, from parts that go up to 255. */
  RGB(red: number, green: number, blue: number): List<number> {
    return this.list([red / 255, green / 255, blue / 255, 1]);
  }

  /** The parts of a colour such as `#ff8000`, up to 255. */
  HexToRGB(hex: string): [red: number, green: number, blue: number] {
    const digits = text(hex).replaceAll("#", "");
    const part = (at: number): number => this.library("tonumber", `0x${digits.slice(at, at + 2)}`)[0] as number;
    return [part(0), part(2), part(4)];
  }

  /** Scales a colour's parts from 255 to 1. */
  RGBToPercentColor(red: number, green: number, blue: number): [red: number, green: number, blue: number] {
    return [red / 255, green / 255, blue / 255];
  }

  /** The parts of a colour such as `#ff8000`, up to 1. */
  HexToPercentColor(hex: string): [red: number, green: number, blue: number] {
    return this.RGBToPercentColor(...this.HexToRGB(hex));
  }
}

function apartSquared(a: object, b: object, axis: string): number {
  return (numeric(get(a, axis), axis) - numeric(get(b, axis), axis)) ** 2;
}

import { LuaTable } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { numeric, or } from "../lua-values.js";

/** The value at `time`, on the way from `start` to `start + change`, which takes `duration`. */
type Ease = (time: number, start: number, change: number, duration: number, ...shape: (number | undefined)[]) => number;

/** How far along the change is, when the share `t` of the time has passed. */
type Curve = (t: number, overshoot?: number) => number;

const OVERSHOOT = 1.70158;

/** The last bounce to begin before `t` decides: where each begins, its middle, and its height. */
const BOUNCES = [
  [2.5, 2.625, 0.984375],
  [2, 2.25, 0.9375],
  [1, 1.5, 0.75],
  [-Infinity, 0, 0],
];

function bounce(t: number): number {
  const [, middle, height] = BOUNCES.find(([begin]) => t >= begin / 2.75) ?? [0, NaN, NaN];
  return 7.5625 * (t - middle / 2.75) ** 2 + height;
}

const mirrored =
  (curve: Curve): Curve =>
  (t, overshoot) =>
    1 - curve(1 - t, overshoot);
const joined =
  (first: Curve, second: Curve): Curve =>
  (t, overshoot) =>
    t < 0.5 ? first(2 * t, overshoot) / 2 : 0.5 + second(2 * t - 1, overshoot) / 2;

const back: Curve = (t, overshoot = OVERSHOOT) => t * t * ((overshoot + 1) * t - overshoot);
const widerBack: Curve = (t, overshoot = OVERSHOOT) => back(t, overshoot * 1.525);
const expoIn: Curve = (t) => (t === 0 ? 0 : 2 ** (10 * (t - 1)) - 0.001);
const expoOut: Curve = (t) => (t === 1 ? 1 : 1.001 * (1 - 2 ** (-10 * t)));

/** Each family's way in and, where they do not follow from that, its way out and its way in and out. */
const FAMILIES: Record<string, [into: Curve, out?: Curve, inOut?: Curve]> = {
  Quad: [(t) => t ** 2],
  Cubic: [(t) => t ** 3],
  Quart: [(t) => t ** 4],
  Quint: [(t) => t ** 5],
  Sine: [(t) => 1 - Math.cos((t * Math.PI) / 2)],
  Circ: [(t) => 1 - Math.sqrt(1 - t * t)],
  Bounce: [mirrored(bounce), bounce],
  Back: [back, mirrored(back), joined(widerBack, mirrored(widerBack))],
  Expo: [
    expoIn,
    expoOut,
    (t) => (t < 0.5 || t === 1 ? joined(expoIn, expoOut)(t) : 0.50025 * (2 - 2 ** (10 - 20 * t))),
  ],
};

function along(curve: Curve): Ease {
  return (time, start, change, duration, overshoot) => start + change * curve(time / duration, overshoot);
}

/** The elastic curves, whose swing depends on the change itself. */
function elastic(): Record<string, Ease> {
  /** The swing at `t` durations from the moment of greatest swing, dying away on either side. */
  const swing = (t: number, change: number, duration: number, period: number, amplitude = 0): number => {
    const free = amplitude >= Math.abs(change) && amplitude !== 0;
    const phase = free ? Math.asin(change / amplitude) : Math.PI / 2;
    return (free ? amplitude : change) * Math.sin((2 * Math.PI * t * duration) / period - phase);
  };
  const pinned =
    (ease: Ease): Ease =>
    (time, start, change, duration, ...shape) =>
      time === 0 ? start : time === duration ? start + change : ease(time, start, change, duration, ...shape);
  const inElastic = pinned((time, start, change, duration, amplitude, period = duration * 0.3) => {
    const t = time / duration - 1;
    return start - 2 ** (10 * t) * swing(t, change, duration, period, amplitude);
  });
  const outElastic = pinned((time, start, change, duration, amplitude, period = duration * 0.3) => {
    const t = time / duration;
    return start + change + 2 ** (-10 * t) * swing(t, change, duration, period, amplitude);
  });
  const inOutElastic = pinned((time, start, change, duration, amplitude, period = duration * 0.45) => {
    const t = (2 * time) / duration - 1;
    const half = (2 ** (-10 * Math.abs(t)) * swing(t, change, duration, period, amplitude)) / 2;
    return t < 0 ? start - half : start + change + half;
  });
  const outInElastic: Ease = (time, start, change, duration, ...shape) =>
    time < duration / 2
      ? outElastic(2 * time, start, change / 2, duration, ...shape)
      : inElastic(2 * time - duration, start + change / 2, change / 2, duration, ...shape);
  return { inElastic, outElastic, inOutElastic, outInElastic };
}

/** The module `easing`: `linear`, and `in`, `out`, `inOut` and `outIn` of each family of curves. */
export function easing(game: GameContext): LuaTable {
  const eases: Record<string, Ease> = { linear: (time, start, change, duration) => (change * time) / duration + start };
  for (const [name, [into, out = mirrored(into), inOut = joined(into, out)]] of Object.entries(FAMILIES)) {
    const curves = { in: into, out, inOut, outIn: joined(out, into) };
    for (const [way, curve] of Object.entries(curves)) eases[way + name] = along(curve);
  }
  const module = new LuaTable();
  for (const [name, ease] of Object.entries({ ...eases, ...elastic() })) {
    const checked: Ease = (t, b, c, d, ...shape) =>
      ease(numeric(t, "t"), numeric(b, "b"), numeric(c, "c"), numeric(d, "d"), ...shape.map((n) => or(n, undefined)));
    module.set(name, game.realm.toLua(checked));
  }
  return module;
}

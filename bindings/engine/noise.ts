import { clamp, lerp } from "../lua-values.js";

/** The slope at a lattice point, which is one of a cube's twelve edge directions, applied to an offset from it. */
function slope(i: number, j: number, k: number, x: number, y: number, z: number): number {
  let mixed = Math.imul((i & 255) | ((j & 255) << 8) | ((k & 255) << 16) | (1 << 24), 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 16;
  const axis = (mixed >>> 2) % 3;
  return (axis === 0 ? y : x) * (mixed & 1 ? -1 : 1) + (axis === 2 ? y : z) * (mixed & 2 ? -1 : 1);
}

function smooth(t: number): number {
  return t ** 3 * (10 + t * (6 * t - 15));
}

/** Gradient noise from 0 to 1, which is 0.5 at whole coordinates. Its other values are not the game's. */
export function gradientNoise(x: number, y: number, z: number): number {
  const [i, j, k] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  const corner = (a: number, b: number, c: number): number =>
    slope(i + a, j + b, k + c, x - i - a, y - j - b, z - k - c);
  const edge = (b: number, c: number): number => lerp(corner(0, b, c), corner(1, b, c), smooth(x - i));
  const face = (c: number): number => lerp(edge(0, c), edge(1, c), smooth(y - j));
  return clamp(0.5 + lerp(face(0), face(1), smooth(z - k)) / 2, 0, 1);
}

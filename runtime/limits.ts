export const MEGABYTE = 1024 * 1024;

/** How much a stranger's code may take. docs/sandbox.md explains each. */
export interface Limits {
  /** Seconds that Lua may run in one stretch, such as a tick or a step of loading. */
  time: number;
  /** Megabytes that one game may hold. */
  memory: number;
  /** Depth of Lua calls. */
  recursion: number;
  /** Megabytes in one file, read or written. */
  fileSize: number;
  /** Megabytes in a zip archive, packed or unpacked, and in all that one game writes. */
  archiveSize: number;
}

export const DEFAULT_LIMITS: Limits = { time: 10, memory: 512, recursion: 20000, fileSize: 64, archiveSize: 1024 };

/** The game's own scripts take longer to load and hold more, and a bare script is one stretch from start to end. */
export const LONG_RUN_LIMITS: Limits = { ...DEFAULT_LIMITS, time: 30 };
export const GAME_LIMITS: Limits = { ...LONG_RUN_LIMITS, memory: 1024 };

/** The limits that were given, and the defaults for the rest. */
export function limitsFor(options: { limits?: Partial<Limits>; bare?: boolean; game?: string }): Limits {
  const defaults = options.game !== undefined ? GAME_LIMITS : options.bare ? LONG_RUN_LIMITS : DEFAULT_LIMITS;
  const given = Object.entries(options.limits ?? {}).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

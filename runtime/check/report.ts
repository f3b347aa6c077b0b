import type { Configuration } from "../configuration.js";
import type { Report } from "../findings.js";
import type { SessionOptions } from "../options.js";

export type Side = "server" | "client";

/** Mods to check in one game. It is plain data, so it can be sent to a worker. */
export interface Job {
  /** The folders or zips of the mods to report on. */
  paths: string[];
  /** Mods that those need, which are loaded beside them. */
  companions?: string[];
  /** The folder name to give the only mod. */
  folderName?: string;
  config?: Configuration;
  /** Whether to try each choice of each option too. */
  eachOption?: boolean;
  options: SessionOptions;
}

export interface CheckFinding extends Report {
  side: Side;
  /** The step of the check in which it first happened. */
  during?: string;
  fix?: string;
  /** The choice that brought it out, as `KEY=VALUE`, if it does not happen without. */
  config?: string;
}

/** What a check did, so that a pass is not read as more than it is. */
export interface Exercised {
  /** Where the mod's code ran. */
  sides: Side[];
  players: string[];
  prefabs: string[];
  /** Prefabs that make no sense alone, or that fail alone with no mod. */
  skipped: string[];
  seconds: number;
  reloaded: boolean;
  removed: boolean;
  /** Whether the check reached its last step. */
  finished: boolean;
  configurations: number;
  /** Choices of the mod's options that were not tried. */
  untriedChoices: number;
}

export interface ModReport {
  mod: string;
  status: "pass" | "fail" | "unsupported";
  /** Whether modinfo, modmain and every prefab file ran to the end on each side, touching nothing unsupported. */
  loaded: boolean;
  findings: CheckFinding[];
  exercised: Exercised;
  /** Its folder or zip. */
  location: string;
}

export function nothingExercised(): Exercised {
  const steps = { seconds: 0, reloaded: false, removed: false, finished: false };
  return { sides: [], players: [], prefabs: [], skipped: [], ...steps, configurations: 1, untriedChoices: 0 };
}

/** A finding of the check's own, which has no stack. */
export function plainFinding(
  fields: Pick<CheckFinding, "severity" | "code" | "message"> & Partial<CheckFinding>,
): CheckFinding {
  const nowhere = { mod: undefined, file: undefined, line: undefined, sourceLine: undefined };
  return { side: "server", ...nowhere, traceback: "", count: 1, ...fields };
}

/** What two occurrences of one finding have in common. Addresses and GUIDs differ from one to the next. */
export function identityOf({ message, mod, file, line }: Report): string {
  return JSON.stringify([message.replace(/\b(0x)?[\dA-Fa-f]{8,}\b|\b\d{6}\b/g, "#"), mod, file, line]);
}

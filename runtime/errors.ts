import type { Report } from "./findings.js";

/** Wrong usage, or input that cannot be read. Its message is one line that names the cause. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** Lua code failed, passed a limit, or touched something that Postern lacks. */
export class LuaError extends Error {
  override readonly name = "LuaError";
  /** Whether the game has what the code wanted and Postern does not, so that the code itself may be right. */
  readonly unsupported: boolean;
  /** The folder name of the mod whose code was running, if any was. */
  readonly mod: string | undefined;
  /** The innermost file of a mod's own code, relative to that mod. Where no mod was running, the script. */
  readonly file: string | undefined;
  readonly line: number | undefined;
  /** The Lua stack, a level to a line, innermost first. */
  readonly traceback: string;

  constructor(
    report: Report,
    /** Where the code ran. A host counts as the server. */
    readonly side: "server" | "client" = "server",
  ) {
    super(report.message);
    this.unsupported = report.severity === "unsupported";
    this.mod = report.mod;
    this.file = report.file;
    this.line = report.line;
    this.traceback = report.traceback;
  }
}

/** Carries an exception of the user's own JavaScript through Lua. If no `pcall` stops it, it is thrown as itself. */
export class Passing extends Error {
  constructor(readonly thrown: unknown) {
    super(thrown instanceof Error ? thrown.message : String(thrown));
  }
}

/** Why a file operation failed, in a few words. */
export function reasonOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR") return "no such file or folder";
  return code === undefined ? message : message.replace(/^\w+: ([^,]*).*$/s, "$1");
}

import { homedir } from "node:os";
import { join } from "node:path";

/** Postern's folder among the user's caches. */
export function cacheFolder({ env, platform }: Pick<NodeJS.Process, "env" | "platform"> = process): string {
  if (env.POSTERN_CACHE) return env.POSTERN_CACHE;
  if (platform === "win32") return join(env.LOCALAPPDATA || join(homedir(), "AppData", "Local"), "postern", "Cache");
  if (platform === "darwin") return join(homedir(), "Library", "Caches", "postern");
  return join(env.XDG_CACHE_HOME || join(homedir(), ".cache"), "postern");
}

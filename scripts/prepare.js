// Builds the package when npm is about to pack or link it. npm also runs `prepare` after installing a checkout's own
// dependencies, where a build would only be done twice.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import process from "node:process";

const { env, execPath } = process;
const isOwnInstall =
  ["ci", "install", "update", "uninstall"].includes(env.npm_command) &&
  env.npm_config_global !== "true" &&
  realpathSync(env.npm_config_local_prefix ?? ".") === realpathSync(".");

// Before version 11, `npm pack` runs this even when told to ignore scripts.
if (!isOwnInstall && env.npm_config_ignore_scripts !== "true") {
  // `npm pack --dry-run` would hand its option on to the install. Its stdout is the tarball's name, or JSON.
  const options = { stdio: ["ignore", 2, 2], env: { ...env, npm_config_dry_run: "false", npm_config_global: "false" } };
  const run = (...args) => spawnSync(execPath, args, options).status ?? 1;
  process.exitCode = run("scripts/install.js") || run("node_modules/tsx/dist/cli.mjs", "scripts/build.ts", "--types");
}

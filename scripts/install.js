// Installs the dependencies if they are missing or older than the lock file. It runs before any of them exists.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";

function needsInstall() {
  // A linked node_modules is another checkout's, and `npm ci` would empty it.
  if (lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink()) return false;
  const installed = statSync(join("node_modules", ".package-lock.json"), { throwIfNoEntry: false });
  if (installed === undefined || installed.mtimeMs < statSync("package-lock.json").mtimeMs) return true;
  const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  return Object.keys({ ...dependencies, ...devDependencies }).some((name) => !existsSync(join("node_modules", name)));
}

if (needsInstall()) {
  const npm = process.env.npm_execpath;
  if (npm === undefined) {
    process.stderr.write("Run this through npm: `npm start` or `npm test`.\n");
    process.exit(2);
  }
  const args = [npm, "ci", "--include=dev", "--no-audit", "--no-fund"];
  process.exitCode = spawnSync(process.execPath, args, { stdio: ["ignore", 2, 2] }).status ?? 1;
}

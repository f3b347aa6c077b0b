import { type Command, Option } from "commander";
import type { ModOptions } from "../options.js";
import {
  addGameOptions,
  addLimitOptions,
  addModOptions,
  addWorldOptions,
  parseSetting,
  sessionOptions,
} from "./options.js";
import type { Terminal } from "./terminal.js";
import type { TestOptions } from "./test.js";

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Declares `test`, `console` and `init`. */
export function declareAuthoringCommands(program: Command, terminal: Terminal, finish: (code: number) => void): void {
  const addConfig = (setting: string, config?: object): object | undefined => {
    const mod = test.opts<{ mod?: ModOptions[] }>().mod?.at(-1);
    if (mod === undefined) return { ...config, ...parseSetting(setting) };
    mod.config = { ...mod.config, ...parseSetting(setting) };
    return config;
  };
  const test: Command = program
    .command("test")
    .description("run a mod's Lua specs, spec/**/*_spec.lua")
    .argument("[dir]", "the mod's folder, or one spec file or folder of specs in it", ".")
    .option("--bare", "run the specs with no game, for suites that bring their own mocks")
    .addOption(
      new Option("--reporter <name>", "the form of the results").choices(["pretty", "tap", "junit"]).default("pretty"),
    )
    .option("--coverage", "print line coverage, and write coverage/lcov.info in the mod")
    .option("--lcov <file>", "as --coverage, but write LCOV to this file")
    .option("--watch", "run again whenever a file is saved")
    .option("-t, --tags <tags>", "run only tests with one of these #tags, separated by commas", collect)
    .option("--exclude-tags <tags>", "skip tests with one of these #tags", collect)
    .option("--filter <pattern>", "run only tests whose full name matches this Lua pattern", collect)
    .option("--filter-out <pattern>", "skip tests whose full name matches this Lua pattern", collect)
    .option("--pattern <pattern>", "take as specs the files whose names match this Lua pattern", collect)
    .option("--lpath <path>", "look for the specs' modules here first, as in package.path", collect)
    .option("--helper <file>", "run this file before each spec file", (file) => [file])
    .option("--run <task>", "use this task of the .busted file")
    .option("--mod <dir>", "load another mod too (may be repeated)", (source, mods: ModOptions[] = []) => [
      ...mods,
      { source },
    ])
    .option("--config <key=value>", "set an option of the mod, or of the --mod before it (may be repeated)", addConfig)
    .action(async (path: string, own: TestOptions) => {
      const { runTests } = await import("./test.js");
      finish(await runTests(path, { ...own, config: own.config || undefined }, sessionOptions(test), terminal));
    });
  for (const add of [addGameOptions, addWorldOptions, addLimitOptions]) add(test);

  const prompt = program
    .command("console")
    .description("type Lua into a game, with mods loaded")
    .option("--player <prefab>", "the character of the local player", "wilson")
    .option("--no-player", "start with no player")
    .action(async ({ player }: { player: string | false }) => {
      const { runConsole } = await import("./console.js");
      finish(await runConsole({ session: sessionOptions(prompt), player }, terminal));
    });
  for (const add of [addModOptions, addGameOptions, addWorldOptions, addLimitOptions]) add(prompt);

  program
    .command("init")
    .description("write a small mod, with a spec and a CI workflow")
    .argument("<dir>", "the mod's folder. No file in it is overwritten")
    .action(async (folder: string) => {
      const { initMod } = await import("./init.js");
      finish(initMod(folder, terminal));
    });
}

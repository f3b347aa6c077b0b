import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { UsageError } from "../errors.js";
import { declareAuthoringCommands } from "./authoring.js";
import { EXIT } from "./exit-codes.js";
import { addGameOptions, addLimitOptions, addModOptions, addWorldOptions, wholeNumber } from "./options.js";
import { parseSetting, sessionOptions } from "./options.js";
import type { CheckOptions } from "./check.js";
import type { RunOptions } from "./run.js";
import type { Terminal } from "./terminal.js";

/** Declares the commands. Each imports its own file only when it runs, so that the others cost nothing at the start. */
function declareCommands(program: Command, terminal: Terminal, finish: (code: number) => void): void {
  const run = program
    .command("run")
    .description("run a Lua script in a game, with mods loaded")
    .argument("<script>", "the Lua file to run")
    .option("--bare", "run on the Lua VM and its library, with no game")
    .option("--ticks <n>", "run this many more ticks after the script", wholeNumber(0))
    .option("--load <file>", "start from this save")
    .option("--save <file>", "save the game to this file at the end, unless the run has failed")
    .action(async (script: string, own: RunOptions) => {
      const { runScript } = await import("./run.js");
      finish(await runScript(script, sessionOptions(run), own, terminal));
    });
  for (const add of [addModOptions, addGameOptions, addWorldOptions, addLimitOptions]) add(run);

  const check = program
    .command("check")
    .description("play mods on a server and a client, and report where they would crash")
    .argument("<dir...>", "the folder or zip of each mod")
    .option("--json", "print one line of JSON for each mod")
    .option("--game <path>", "use the game's own scripts: its install folder, scripts.zip, scripts folder, or auto")
    .option("--together", "load the mods into one game, to find conflicts")
    .option("--each-option", "also try each choice of each configuration option")
    .option("--config <key=value>", "set an option of the mod (may be repeated)", (text, all?: object) => ({
      ...all,
      ...parseSetting(text),
    }))
    .option("--with <dir>", "also load a mod that is needed (may be repeated)", (dir, all?: string[]) => [
      ...(all ?? []),
      dir,
    ])
    .option("--as <name>", "give the mod's folder this name, such as workshop-123")
    .option("--jobs <n>", "check this many mods at a time (default: one for each processor)", wholeNumber(1))
    .option("--seed <n>", "the seed of the random numbers (default: 1)", wholeNumber(-Infinity))
    .action(async (paths: string[], own: CheckOptions) => {
      const { checkMods } = await import("./check.js");
      finish(await checkMods(paths, sessionOptions(check), own, terminal));
    });
  addLimitOptions(check);
  declareAuthoringCommands(program, terminal, finish);
}

/** Runs the `postern` command, and gives its exit code. */
export async function runCommandLine(args: readonly string[], terminal: Terminal): Promise<number> {
  let code: number = EXIT.pass;
  const program = new Command("postern")
    .description(manifest.description)
    .version(manifest.version)
    .showSuggestionAfterError(false)
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err, outputError: () => {} })
    .exitOverride();
  declareCommands(program, terminal, (result) => (code = result));
  try {
    await program.parseAsync(args, { from: "user" });
    return code;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.pass;
    if (error instanceof CommanderError && error.code === "commander.help") return EXIT.usage;
    const isUsage = error instanceof CommanderError || error instanceof UsageError;
    const message = error instanceof CommanderError ? withChoices(error, program, args) : (error as Error).message;
    terminal.err(`postern: ${isUsage ? "" : "internal error: "}${String(message).replace(/\s*[\r\n]\s*/g, " ")}\n`);
    return isUsage ? EXIT.usage : EXIT.fail;
  }
}

function withChoices(error: CommanderError, program: Command, args: readonly string[]): string {
  const message = error.message.replace(/^error: /, "");
  const command = program.commands.find((candidate) => candidate.name() === args[0]);
  if (command === undefined) return `${message}. The commands are: ${program.commands.map((c) => c.name()).join(", ")}`;
  if (error.code !== "commander.unknownOption") return message;
  return `${message}. The options of ${command.name()} are: ${command.options.map(({ long }) => long).join(", ")}`;
}

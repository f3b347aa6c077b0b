import { items, type List, LuaTable } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import { callGlobal } from "../core/raw.js";
import type { Value } from "../types.js";

interface Command {
  name?: string;
  hash?: Value;
  aliases?: List<string>;
}

/** Slash commands. Those that mods add are kept, so that a test can call their functions. */
export class UserCommands extends Functions {
  readonly byName = new Map<string, Command>();

  /** Adds a slash command. */
  AddUserCommand(name: string, command: Command): void {
    command.name = name;
    command.hash = callGlobal(this.game, "smallhash", name)[0];
    for (const alias of [name, ...items(command.aliases ?? [])]) this.byName.set(String(alias).toLowerCase(), command);
  }

  /** Adds a mod's slash command. */
  AddModUserCommand(_mod: Value, name: string, command: Command): void {
    this.AddUserCommand(name, command);
  }
}

/** The `usercommands` module. */
export class UserCommandLookup extends Functions {
  /** A command that a mod has added. The game's own are unsupported. */
  GetCommandFromName(name?: string): Command | undefined {
    if (name === undefined) return undefined;
    return (
      this.game.service(UserCommands).byName.get(String(name).toLowerCase()) ??
      this.game.unsupported(`Looking up the command /${name}`)
    );
  }
}

export function userCommands(game: GameContext): object {
  return new UserCommandLookup(game, new LuaTable());
}

const some = (names: readonly string[], most = 6): string =>
  names.length > most ? `${names.slice(0, most).join(", ")} and ${names.length - most} more` : names.join(", ");
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
const WAY_OUT = "Run with --game to use the game's own scripts.";

/** The part of the catalogue that holds the findings of `postern check` itself. */
export const checkMessages = {
  hookOnGap: (hook: string, targets: readonly string[]) =>
    `${hook} never ran for ${some(targets)}, which the game has and Postern does not. ${WAY_OUT}`,
  functionKept: (name: string) =>
    `The mod keeps or wraps ${name}, which the game has and Postern does not, so nothing called it. ${WAY_OUT}`,
  hookOutOfReach: (hook: string, targets: readonly string[]) =>
    `${hook} never ran for ${some(targets)}, which nothing that is built in makes. ${WAY_OUT}`,
  hookOnWorldgen: (hook: string, _targets: readonly string[]) =>
    `What ${hook} was given never ran: Postern generates no world, with or without --game.`,
  hookNeverRan: (hook: string, targets: readonly string[]) =>
    `${hook} never ran for ${some(targets)}, which the check does not make.`,
  hookOnNothing: (hook: string, targets: readonly string[]) =>
    `${hook} never runs for ${some(targets)}: neither the game nor a loaded mod has that name.`,
  replacedUnused: (file: string) =>
    `${file} replaces a file of the game's that Postern lacks, and never ran. ${WAY_OUT}`,
  afterGap: (error: string) =>
    `This may only follow from what is unsupported, so it is not held against the mod: ${error}`,
  insideBuiltIn: (error: string) =>
    `Postern's stand-in for the game failed, which may or may not be the mod's doing: ${error}. ${WAY_OUT}`,
  cutShort: (cause = "it was not loaded") =>
    `The check could not finish, through no known fault of the mod's: ${cause}`,
  noMain: () => "The mod has no modmain.lua, so there is next to nothing to check.",
  characterMissing: (name: string) => `The character ${name} has no prefab. List its file in PrefabFiles.`,
  prefabConflict: (prefab: string, other: string) =>
    `The mod ${other} defines the prefab ${prefab} too. Only the one that loads last is used.`,
  needsMods: (names: readonly string[]) =>
    `The mod needs ${some(names)}, which is not loaded. Give its folder with --with, named as the mod expects.`,
  withoutNeeded: (error: string) => `This may only follow from the lack of a mod that is needed: ${error}`,
  renamed: (name: string, error: string) =>
    `The mod loads only from a folder named ${name}, so it was checked as that. Under its own name: ${error}`,
  checkCrashed: (reason: string) => `The check of this mod ended early: ${reason}`,
  workerEnded: (how: string) => `its process ended (${how}), perhaps for lack of memory`,
  checkStalled: (seconds: number) => `it made no progress for ${seconds} s`,
};

/** The fixes that `postern check` suggests. */
export const fixes = {
  global: (name: string) => `${name} is outside the mod's environment. Write GLOBAL.${name}.`,
  environmentOnly: (name: string) =>
    name === "GLOBAL"
      ? "GLOBAL exists only in modmain.lua and the files that it modimports. Here, leave it out."
      : `${name} exists only in modmain.lua and the files that it modimports.`,
  modinfoAlone: (name: string) => `modinfo.lua runs with no library and none of the game, so it has no ${name}.`,
  nearest: (name: string) => `Did you mean ${name}?`,
  undeclared: (name: string) => `The game's globals are strict. Define ${name} before this line runs, or use rawget.`,
  makeLocal: (name: string) => `A function cannot make a new global. Declare ${name} with local.`,
  noPlayer: () =>
    "A dedicated server has no ThePlayer. Use the player that the hook or event gives you, or AllPlayers.",
  noPlayerYet: () => "ThePlayer is nil until the local player is activated. Wait for TheWorld's playeractivated event.",
  noWorldYet: () => 'There is no world while mods load. Move this into AddSimPostInit or AddPrefabPostInit("world").',
  noHud: () => "Only the local player has a HUD, and a dedicated server has none. Test for it first.",
  serverComponent: (name: string) =>
    `Clients have no ${name} component. Put "if not TheWorld.ismastersim then return end" before this ` +
    "(GLOBAL.TheWorld in modmain.lua), or use inst.replica.",
  absentComponent: (name: string) => `This entity has no ${name} component. Add it first, or test for it.`,
  noSuchMethod: (owner: string, name: string) => `The game's ${owner} has no method ${name}.`,
  colon: (name: string) => `${name} is a method. Call it with a colon, :${name}(...), and not a dot.`,
  noData: () => "OnLoad gets nil when nothing was saved. Test data first.",
  noModule: () => "Neither the game nor the mod has this file. If another mod supplies it, load that with --with.",
  otherMod: (name: string) => `This seems to need the mod ${name}. Load it with --with, from a folder of that name.`,
};

/** What `postern check` says of its own work. */
export const checkWords = {
  loading: () => "loading",
  world: () => "making the world",
  joining: (character: string) => `joining as ${character}`,
  spawning: (prefab: string) => `spawning ${prefab}`,
  opening: () => "opening a chest",
  hosting: () => "hosting a game",
  running: () => "running",
  saving: () => "saving",
  reloading: () => "loading the save",
  afterReload: () => "running after a reload",
  removing: (prefab: string) => `removing ${prefab}`,
  afterRemoval: () => "running after removal",
  leaving: () => "leaving",
  sides: (sides: readonly string[]) =>
    `loading on ${sides.map((side) => (side === "server" ? "a dedicated server" : "a client")).join(" and ")}`,
  players: (names: readonly string[]) => `playing as ${some(names)}`,
  prefabs: (names: readonly string[]) => `${counted(names.length, "prefab")} (${some(names, 4)})`,
  seconds: (seconds: number) => `${seconds} s of play`,
  reloaded: () => "a save and reload",
  removed: () => "removal",
  configurations: (count: number) => counted(count, "configuration"),
  skipped: (names: readonly string[]) => `${some(names)} (not spawned alone)`,
  stopped: () => "all that comes after the step that stopped the check",
  otherChoices: () => "other choices of its options (--each-option)",
  beyond: () => "whatever needs a player to act, more time, or caves",
};

const FORMS = {
  bom: "starts with a byte-order mark, which the game may not accept",
  "UTF-16": "is saved as UTF-16, which the game does not read",
  GBK: "is saved as GBK. Postern converts it, but the game will garble its text and may not load it",
  unknown: "is not UTF-8. Its bytes are used as they are, as in the game, which will garble its text",
};

/** The part of the catalogue that is about loading mods, their files and their limits. */
export const loadingMessages = {
  fileForm: (file: string, form: keyof typeof FORMS) =>
    `${file} ${FORMS[form]}. Save it as UTF-8 with no byte-order mark.`,
  wrongCase: (asked: string, real: string) =>
    `${asked} is really named ${real}. The game finds it only where letter case is ignored, so not on Linux servers.`,
  backslashes: (file: string) => `The path to ${file} has backslashes, which may work only on Windows. Use / instead.`,
  wrappedMod: (mod: string, wrapping: "archive" | "folder") =>
    `The game does not look inside ${wrapping === "archive" ? "a zip" : "an outer folder"} for a mod. ` +
    `To play it, put the folder ${mod} itself in the game's mods folder.`,
  shadowedModule: (name: string) =>
    `The game has already loaded its own ${name}.lua, so require does not run the mod's. Rename it, or use modimport.`,
  missingPrefabFile: (file: string) => `PrefabFiles names scripts/${file}.lua, and there is no such file.`,
  missingAsset: (file: string) =>
    `The asset ${file} is not in the mod. Unless it is one of the game's own files, the game will fail to load the mod.`,
  modinfoMissing: (fields: string[]) => `modinfo.lua does not set ${fields.join(", ")}, so the game disables the mod.`,
  modinfoType: (field: string, expected: string, got: string) =>
    `${field} in modinfo.lua should be a ${expected}, and is a ${got}.`,
  modinfoNewApi: (version: number, current: number) =>
    `api_version is ${version}, so the game disables the mod. Set it to ${current}.`,
  modinfoOldApi: (current: number) => `The game shows the mod as out of date. Set api_version to ${current}.`,
  modinfoNotDst: () => "dst_compatible is false, so the game does not run the mod.",
  modinfoDstUnsaid: () => "modinfo.lua does not set dst_compatible, so the game warns that the mod may not work.",
  modinfoBothSides: () => "client_only_mod and all_clients_require_mod cannot both be true.",
  modinfoDefault: (option: string) => `The default of the option ${option} is not one of its choices.`,
  modLeftOut: (mod: string) =>
    `The game did not load ${mod}. It leaves out a mod whose modinfo.lua is faulty or whose dependencies are missing.`,
  otherBuild: (location: string, build: string) =>
    `The scripts in ${location} are not those of build ${build}, which Postern follows. It will try them all the same.`,
  gameModeRemoved: () => "AddGameMode does nothing in the game. List the mode under game_modes in modinfo.lua.",
  badFilter: (key: string) => `AddRecipeFilter was given no ${key}, so the game leaves this filter out.`,
  modError: (message: string) => `The mod reports an error, and the game goes on: ${message}`,
  opaque: (name: string, attempt: "upvalues" | "yield") =>
    attempt === "yield" ? `Yielding through the built-in ${name}` : `Reaching the upvalues of the built-in ${name}`,
  limit: (name: "time" | "memory", cause: string) => `${name} limit passed: ${cause} (--${name}-limit changes it)`,
  timeLimit: (seconds: number) => `Lua ran for ${seconds} s in one stretch, perhaps in an endless loop`,
  memoryLimit: (megabytes: number) => `the game holds more than ${megabytes} MB`,
  heapLimit: (megabytes: number) =>
    `Node's own heap is nearly full, so first raise its ${megabytes} MB with --max-old-space-size`,
  fileSizeLimit: (file: string, megabytes: number) =>
    `file size limit passed: ${file} is over ${megabytes} MB (--file-size-limit changes it)`,
  storageLimit: (megabytes: number) =>
    `archive size limit passed: over ${megabytes} MB has been written (--archive-size-limit changes it)`,
};

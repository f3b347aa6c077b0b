import { entries, get, isTable, type List, luaType, rawTable, truthy } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import type { Role } from "../host.js";
import { or, tostring } from "../lua-values.js";
import type { MessageArguments, MessageCode } from "../messages.js";
import type { Value } from "../types.js";
import { modRoot, reportAbout } from "./paths.js";

export const MOD_API_VERSION = 10;
const LOCALE = "en";
const REQUIRED = ["name", "description", "author", "version"] as const;
const COMPATIBILITIES = ["dont_starve", "reign_of_giants", "dst"] as const;

export interface ConfigurationOption {
  name?: Value;
  options?: List<{ description?: Value; data?: Value }>;
  default?: Value;
  /** The user's choice. */
  saved?: Value;
  saved_server?: Value;
  saved_client?: Value;
}

/** The globals that a `modinfo.lua` has set. */
export interface ModInfo {
  [field: string]: Value;
  configuration_options?: List<ConfigurationOption>;
}

/** Runs a mod's `modinfo.lua`, in an environment with next to nothing in it, and reports what is wrong with it. */
export function readModInfo(game: GameContext, modname: string): ModInfo {
  const info = game.table<ModInfo>({
    folder_name: modname,
    locale: LOCALE,
    ChooseTranslationTable: (texts: object) => or(get(texts, LOCALE), get(texts, 1)),
  });
  let failed = true;
  game.guard(() => {
    const file = game.host.files.readSource(`${modRoot(modname)}modinfo.lua`);
    if (file !== undefined) game.vm.call(game.vm.load(file.source, file.chunkname, rawTable(info)), []);
    failed = false;
  });
  info.api_version = info.api_version_dst ?? info.api_version;
  if (failed) info.failed = true;
  else validate(game, modname, info);
  fillIn(game, modname, info);
  return info;
}

function validate(game: GameContext, modname: string, info: ModInfo): void {
  const at = (field: string): [string, string] => [`${modRoot(modname)}modinfo.lua`, field];
  const warn = <C extends MessageCode>(field: string, code: C, ...args: MessageArguments<C>): void =>
    reportAbout(game, at(field), "warning", code, ...args);
  // The game disables such a mod, but a server's settings can force it on. So only a check of the mod fails on it.
  const disabling = game.host.recover === undefined ? "warning" : "error";
  const { api_version: api, configuration_options: options } = info;
  const missing = REQUIRED.filter((field) => info[field] === undefined);

  if (api !== undefined && typeof api !== "number") {
    reportAbout(game, at("api_version"), "error", "modinfoType", "api_version", "number", luaType(api));
  } else if (api === undefined || api < MOD_API_VERSION) {
    warn("api_version", "modinfoOldApi", MOD_API_VERSION);
  } else if (api > MOD_API_VERSION) {
    reportAbout(game, at("api_version"), disabling, "modinfoNewApi", api, MOD_API_VERSION);
  } else if (missing.length > 0) {
    reportAbout(game, at(""), disabling, "modinfoMissing", missing);
  }
  for (const field of REQUIRED) {
    const type = luaType(info[field]);
    if (!["nil", "string", "number"].includes(type)) warn(field, "modinfoType", field, "string", type);
  }
  if (info.dst_compatible === false) reportAbout(game, at("dst_compatible"), "error", "modinfoNotDst");
  if (info.dst_compatible === undefined) warn("", "modinfoDstUnsaid");
  if (info.client_only_mod && info.all_clients_require_mod) warn("client_only_mod", "modinfoBothSides");
  if (options !== undefined && !isTable(options)) {
    warn("configuration_options", "modinfoType", "configuration_options", "table", luaType(options));
  }
  for (const option of tablesIn(options)) {
    const choices = tablesIn(option.options);
    if (choices.length < 2 || option.default === undefined || isTable(option.default)) continue;
    const name = tostring(option.name);
    if (!choices.some(({ data }) => data === option.default)) warn(`"${name}"`, "modinfoDefault", name);
  }
}

/** Adds and tidies the fields that the game does. */
function fillIn(game: GameContext, modname: string, info: ModInfo): void {
  const tidy = (version: Value): string =>
    tostring(version)
      .replace(/^[ \t-\r]+|[ \t-\r]+$/g, "")
      .replace(/[A-Z]/g, (c) => c.toLowerCase());
  info.modinfo_message = "";
  for (const mode of COMPATIBILITIES) {
    if (info[`${mode}_compatible`] !== undefined) continue;
    info[`${mode}_compatible`] = true;
    info[`${mode}_compatibility_specified`] = false;
  }
  info.version = tidy(or(info.version, ""));
  info.version_compatible = typeof info.version_compatible === "string" ? tidy(info.version_compatible) : info.version;

  const { icon, icon_atlas: atlas } = info;
  info.icon = info.icon_atlas = info.iconpath = undefined;
  if (typeof icon !== "string" || typeof atlas !== "string") return;
  const atlasPath = modRoot(modname) + atlas;
  const iconPath = atlasPath.replace(/[^/]*$/, "") + icon;
  if (game.host.files.exists(atlasPath) && game.host.files.exists(iconPath)) {
    Object.assign(info, { icon, icon_atlas: atlasPath, iconpath: iconPath });
  }
}

/** Whether a machine of this role runs the mod. */
export function belongsOn(role: Role, info: ModInfo): boolean {
  if (truthy(info.client_only_mod)) return role !== "server";
  return role !== "client" || truthy(info.all_clients_require_mod);
}

/** The tables in what a mod should have made a list of tables. */
export function tablesIn<T>(list: List<T> | undefined): T[] {
  return isTable(list) ? entries(list).flatMap(([, item]) => (isTable(item) ? [item] : [])) : [];
}

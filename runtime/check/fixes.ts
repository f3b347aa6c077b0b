// Reads an error, with the game as it stands at that moment, for a fix that is known to fit.
import { gameHas, gameMembers, gameNames } from "../../bindings/catalog/index.js";
import { fixes } from "../../bindings/messages/check.js";
import type { Report } from "../findings.js";
import type { Session } from "../session.js";
import { luaFilesIn, moduleOf } from "./mod-files.js";
import { nearest } from "./nearest.js";
import { environmentsOf, pairsOf } from "./subjects.js";

interface Scene {
  session: Session;
  report: Report;
  /** The line of source. */
  code: string;
}

type Rule = [pattern: RegExp, fix: (name: string, scene: Scene) => string | undefined];

const RULES: Rule[] = [
  [/global '(\w+)' \(a nil value\)/, nilGlobal],
  [/variable '(\w+)' is not declared/, undeclared],
  [/assign to undeclared variable '(\w+)'/, fixes.makeLocal],
  [/(?:field|upvalue|local) '(ThePlayer|TheWorld)' \(a nil value\)/, tooEarly],
  [/index field '(HUD)' \(a nil value\)/, fixes.noHud],
  [/index field '(\w+)' \(a nil value\)/, nilComponent],
  [/call method '(\w+)' \(a nil value\)/, nilMethod],
  [/field '(\w+)' \(a nil value\)/, nilField],
  [/module '([^']+)' not found/, missingModule],
  [/component (\w+) does not exist/, (name, scene) => missingModule(`components/${name}`, scene)],
  [
    /index local '(data)' \(a nil value\)/,
    (_, { session }) => when(session.options.save !== undefined, fixes.noData()),
  ],
  [/(workshop-\d+)/, fixes.otherMod],
  [/()/, dotForColon],
  [/()/, fromSource],
];

export function fixFor(report: Report, session: Session): string | undefined {
  const scene = { session, report, code: report.sourceLine ?? "" };
  for (const [pattern, rule] of RULES) {
    const name = pattern.exec(report.message)?.[1];
    const fix = name === undefined ? undefined : rule(name, scene);
    if (fix !== undefined) return fix;
  }
  return undefined;
}

function when(condition: boolean, fix: string): string | undefined {
  return condition ? fix : undefined;
}

function suggest(
  name: string,
  candidates: Iterable<string>,
  spell = (found: string): string => found,
): string | undefined {
  const found = nearest(name, candidates);
  return found && fixes.nearest(spell(found));
}

/** Only a mod's environment lets a name that was never declared read as nil. */
function nilGlobal(name: string, scene: Scene): string | undefined {
  const { session, report } = scene;
  const env = environmentsOf(session).get(report.mod ?? "");
  const isSet = session.vm.globals.get(name) !== undefined;
  if (name === "ThePlayer" || name === "TheWorld") {
    if (isSet) return fixes.global(name);
    const isShutIn = report.file === "modmain.lua" && env?.metatable === undefined;
    return `${isShutIn ? `${fixes.global(name)} ` : ""}${tooEarly(name, scene)}`;
  }
  if (report.file === "modinfo.lua") return fixes.modinfoAlone(name);
  if (isSet || gameHas("global", name)) return fixes.global(name);
  const own = pairsOf(env).map(([key]) => String(key));
  const prefix = env?.metatable === undefined ? "GLOBAL." : "";
  return suggest(name, own) ?? suggest(name, gameNames("global"), (found) => prefix + found);
}

function undeclared(name: string): string | undefined {
  if (name === "GLOBAL" || gameHas("environment", name)) return fixes.environmentOnly(name);
  return suggest(name, gameNames("global")) ?? fixes.undeclared(name);
}

function tooEarly(name: string, { session }: Scene): string {
  if (name === "TheWorld") return fixes.noWorldYet();
  return session.side === "server" ? fixes.noPlayer() : fixes.noPlayerYet();
}

function nilComponent(name: string, scene: Scene): string | undefined {
  if (!scene.code.includes(`components.${name}`)) return undefined;
  const own = modulesOf(scene).flatMap((module) => /^components\/(\w+)$/.exec(module)?.[1] ?? []);
  if (!gameHas("component", name) && !own.includes(name)) return suggest(name, [...own, ...gameNames("component")]);
  return scene.session.side === "client" ? fixes.serverComponent(name) : fixes.absentComponent(name);
}

function nilMethod(name: string, { code }: Scene): string | undefined {
  const [, group, object] = new RegExp(`(?:(components|replica)\\.)?(\\w+)\\s*:\\s*${name}\\b`).exec(code) ?? [];
  if (object === undefined) return undefined;
  const module = `components/${object}${group === "replica" ? "_replica" : ""}`;
  const members = gameMembers(group ? module : object === "entity" ? "Entity" : object);
  if (members.length === 0) return suggest(name, gameMembers("EntityScript"));
  if (members.includes(name)) return undefined;
  return [fixes.noSuchMethod(object, name), suggest(name, members)].join(" ").trim();
}

function nilField(name: string, { code, session }: Scene): string | undefined {
  const owner = new RegExp(`(\\w+)\\.${name}\\b`).exec(code)?.[1];
  if (owner === undefined) return undefined;
  const keys = pairsOf(session.vm.globals.get(owner)).map(([key]) => String(key));
  return suggest(name, [...keys, ...gameMembers(owner)]);
}

function missingModule(name: string, scene: Scene): string {
  return suggest(name.replaceAll(".", "/"), [...modulesOf(scene), ...gameNames("module")]) ?? fixes.noModule();
}

function dotForColon(_: string, { code }: Scene): string | undefined {
  for (const [, group, object, method, first] of code.matchAll(/(components\.)?(\w+)\.([A-Z]\w*)\s*\(\s*([\w.]*)/g)) {
    const isEngines = /^(The[A-Z]\w+|AnimState|Transform|Physics|SoundEmitter|Light|MiniMapEntity)$/.test(object);
    const owner = group ? `components/${object}` : isEngines ? object : object === "inst" ? "EntityScript" : "";
    const passesSelf = first === "self" || first.endsWith(object);
    if (owner !== "" && !passesSelf && gameMembers(owner).includes(method)) return fixes.colon(method);
  }
  return undefined;
}

function fromSource(_: string, { code, session }: Scene): string | undefined {
  const workshop = /workshop-\d+/.exec(code)?.[0];
  if (workshop !== undefined) return fixes.otherMod(workshop);
  return when(session.side === "server" && /\bThePlayer\b/.test(code), fixes.noPlayer());
}

function modulesOf({ session }: Scene): string[] {
  return session.mods.flatMap(({ source }) => luaFilesIn(source.tree, "scripts").map(moduleOf));
}

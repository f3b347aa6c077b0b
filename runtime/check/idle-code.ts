// Finds the code that a mod handed to the game, and that a whole trial never ran.
import { HollowClasses } from "../../bindings/catalog/hollow-classes.js";
import { HollowFunctions } from "../../bindings/catalog/hollow-functions.js";
import { gameHas, gameNames, posternHas, stategraphOf } from "../../bindings/catalog/index.js";
import { type Hook, HookRecord } from "../../bindings/modding/hook-record.js";
import { fixes } from "../../bindings/messages/check.js";
import { messageFor } from "../../bindings/messages.js";
import { decodeText, type LuaTable } from "../../lua/index.js";
import type { Session } from "../session.js";
import { luaFilesIn, moduleOf } from "./mod-files.js";
import { nearest } from "./nearest.js";
import { type CheckFinding, plainFinding } from "./report.js";
import { definitionOf, dig, environmentsOf, pairsOf, valuesOf } from "./subjects.js";
import type { Trial } from "./trial.js";

type Verdict = "hookOnGap" | "hookOutOfReach" | "hookNeverRan" | "hookOnNothing" | "hookOnWorldgen";

const WORLDGEN = /PreInit(Any)?$|^(Room|Task|TaskSet|StartLocation|Level|Location)$/;
const GAMES_KINDS = [
  "PrefabPostInit",
  "ComponentPostInit",
  "LevelPreInit",
  "TaskSetPreInit",
  "TaskPreInit",
  "RoomPreInit",
];

interface Idle {
  session: Session;
  hook: Hook;
  verdict: Verdict;
  targets: Set<string>;
}

/** One finding for each line that added hooks which never ran. */
export function idleHooks(trial: Trial): CheckFinding[] {
  const { sessions } = trial;
  const keyOf = ({ kind, target, stack }: Hook): string => JSON.stringify([kind, target, placeOf(stack)]);
  const all = sessions.flatMap((session) => hooksOf(session).map((hook) => ({ session, hook })));
  const ran = new Set(
    all
      .filter(({ session, hook }) => session.game.service(HookRecord).fired.has(hook.value))
      .map(({ hook }) => keyOf(hook)),
  );
  const groups = new Map<string, Idle>();
  for (const { session, hook } of all) {
    const verdict = judge(trial, hook, hook.target, ran.has(keyOf(hook)));
    if (verdict === undefined) continue;
    const key = JSON.stringify([verdict, hook.kind, placeOf(hook.stack)]);
    if (!groups.has(key)) groups.set(key, { session, hook, verdict, targets: new Set() });
    groups.get(key)?.targets.add(decodeText(hook.target ?? ""));
  }
  return [...groups.values()].map(describe);
}

function placeOf(stack: Hook["stack"]): string | undefined {
  return stack.find(({ source }) => source.startsWith("@../mods/"))?.text;
}

/** The game's own loader keeps no record of where a hook was added, so there it is placed at its function. */
function hooksOf(session: Session): Hook[] {
  if (session.game.settings.scripts === "built-in") return session.game.service(HookRecord).hooks;
  return [...environmentsOf(session)].flatMap(([mod, env]) =>
    GAMES_KINDS.flatMap((kind) =>
      pairsOf(dig(env, "postinitfns", kind)).flatMap(([target, list]) =>
        valuesOf(list).map((fn) => ({ mod, kind, target: String(target), value: undefined, stack: definitionOf(fn) })),
      ),
    ),
  );
}

function judge(
  { sessions, server, exercised, seen }: Trial,
  hook: Hook,
  target: string | undefined,
  hasRun: boolean,
): Verdict | undefined {
  if (WORLDGEN.test(hook.kind)) return "hookOnWorldgen";
  if (target === undefined) return undefined;
  const isBuiltIn = server.game.settings.scripts === "built-in";
  const unreached = hasRun ? undefined : isBuiltIn ? "hookOutOfReach" : "hookNeverRan";
  const inMods = (module: string): boolean =>
    server.mods.some(({ source }) => source.tree.find(`scripts/${module}.lua`) !== undefined);
  if (hook.detached) return "hookOnGap";
  if (hook.kind === "PrefabPostInit") {
    if (target === "world" || sessions.some(({ game }) => posternHas(game, "prefab", target)))
      return !hasRun && !seen.has(target) && exercised.skipped.includes(target) ? "hookNeverRan" : undefined;
    return gameHas("prefab", target) ? "hookOnGap" : hasRun ? undefined : "hookOnNothing";
  }
  if (hook.kind === "ComponentPostInit") {
    const module = `components/${target}`;
    if (!gameHas("module", module)) return inMods(module) || hasRun ? undefined : "hookOnNothing";
    if (!isBuiltIn) return sessions.some((session) => isLoaded(session, module)) ? undefined : "hookNeverRan";
    return posternHas(server.game, "module", module) || inMods(module) ? unreached : "hookOnGap";
  }
  if (hook.kind.startsWith("Stategraph")) {
    const modules = [...gameNames("module")].filter(
      (name) => name.startsWith("stategraphs/") && stategraphOf(name)?.name === target,
    );
    if (modules.length === 0) return undefined;
    if (!modules.some((name) => posternHas(server.game, "module", name) || inMods(name))) return "hookOnGap";
    return hook.kind === "StategraphPostInit" ? unreached : undefined;
  }
  if (!hook.kind.endsWith("ClassPostConstruct") || hasRun) return undefined;
  return gameHas("module", target) ? unreached : "hookNeverRan";
}

function isLoaded({ vm }: Session, module: string): boolean {
  return (vm.registry.get("_LOADED") as LuaTable).get(module) !== undefined;
}

function describe({ session, hook, verdict, targets }: Idle): CheckFinding {
  const severity = verdict === "hookNeverRan" || verdict === "hookOnNothing" ? "warning" : "unsupported";
  const message = messageFor(verdict, [`Add${hook.kind}`, [...targets]]);
  const names = gameNames(hook.kind === "PrefabPostInit" ? "prefab" : "component");
  const meant = verdict === "hookOnNothing" && targets.size === 1 ? nearest([...targets][0], names) : undefined;
  const place = { mod: decodeText(hook.mod), ...session.findings.locate(hook.stack) };
  return plainFinding({
    severity,
    code: verdict,
    message,
    side: session.side,
    ...place,
    fix: meant && fixes.nearest(meant),
  });
}

/** A mod's file with the name of one of the game's takes its place. Built in, nothing may ever ask for it. */
export function idleReplacements({ sessions, server }: Trial): CheckFinding[] {
  if (server.game.settings.scripts === "game") return [];
  return server.mods.flatMap(({ source }) =>
    luaFilesIn(source.tree, "scripts")
      .filter((file) => gameHas("module", moduleOf(file)) && !gameHas("script", moduleOf(file).toLowerCase()))
      .filter((file) => !sessions.some(({ files }) => files.sourcesRead.has(`../mods/${source.name}/${file}`)))
      .map((file) => {
        const message = messageFor("replacedUnused", [file]);
        return plainFinding({
          severity: "unsupported",
          code: "replacedUnused",
          message,
          mod: source.name,
          file,
          line: 1,
        });
      }),
  );
}

/** Changes to the methods of a class that Postern lacks. */
export function idlePatches({ sessions }: Trial): CheckFinding[] {
  return sessions.flatMap(({ game, findings, side }) =>
    game
      .service(HollowClasses)
      .patched()
      .map(({ module, stack }) => {
        const message = messageFor("hookOnGap", ["The mod's patch", [decodeText(module)]]);
        return plainFinding({ severity: "unsupported", code: "hookOnGap", message, side, ...findings.locate(stack) });
      }),
  );
}

/** The functions that Postern lacks, and that a mod has kept or wrapped. */
export function idleFunctions({ sessions }: Trial): CheckFinding[] {
  return sessions.flatMap(({ game, findings, side }) =>
    game
      .service(HollowFunctions)
      .uncalled()
      .map(({ name, stack }) => {
        const message = messageFor("functionKept", [decodeText(name)]);
        return plainFinding({
          severity: "unsupported",
          code: "functionKept",
          message,
          side,
          ...findings.locate(stack),
        });
      }),
  );
}

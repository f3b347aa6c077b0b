// Pairs an entity's net variables with those of a client's copy, and says where the two disagree.
import type { GameContext } from "../../bindings/context.js";
import { Replicas } from "../../bindings/core/entity/replicas.js";
import type { NativeEntity, NetVariable } from "../../bindings/engine/index.js";
import type { Finding } from "../../bindings/host.js";
import { type MessageArguments, type MessageCode, messageFor } from "../../bindings/messages.js";

export interface Pairing {
  /** In the server's order. */
  pairs: [original: NetVariable, copy: NetVariable][];
  /** Those with no partner of their name and kind. */
  single: NetVariable[];
}

const keyOf = ({ declaration }: NetVariable): string => declaration.name.toLowerCase();

export function pairVariables(original: NativeEntity, copy: NativeEntity): Pairing {
  const free = new Map<string, NetVariable[]>();
  for (const variable of copy.netVariables) free.set(keyOf(variable), [...(free.get(keyOf(variable)) ?? []), variable]);
  const pairing: Pairing = { pairs: [], single: [] };
  for (const variable of original.netVariables) {
    const named = free.get(keyOf(variable));
    if (named?.[0]?.declaration.kind !== variable.declaration.kind) pairing.single.push(variable);
    else pairing.pairs.push([variable, named.shift() as NetVariable]);
  }
  pairing.single.push(...[...free.values()].flat());
  return pairing;
}

/** Built-in replicas keep on the entity what the game keeps in classified entities, which may come and go. */
function standsForClassified({ game, declaration }: NetVariable): boolean {
  if (game.settings.scripts === "game" || declaration.stack[1]?.line > 0) return false;
  return game.service(Replicas).names.has(declaration.name.split(".")[0]);
}

export interface Complaint {
  /** The game whose code is at fault. */
  game: GameContext;
  finding: Finding;
}

function complain<C extends MessageCode>(
  { game, declaration }: NetVariable,
  severity: Finding["severity"],
  code: C,
  ...args: MessageArguments<C>
): Complaint {
  const { stack } = declaration;
  // With none of the user's code on the stack, there is nobody to blame but the game or Postern.
  const isUsers = stack.some(({ source, line }) => line > 0 && !source.startsWith("@scripts/"));
  return { game, finding: { severity: isUsers ? severity : "warning", code, message: messageFor(code, args), stack } };
}

/** An error for each of `judged`, which are some of the pairing's single variables. */
export function unpaired({ single }: Pairing, judged: NetVariable[], prefab: string): Complaint[] {
  return judged.flatMap((variable) => {
    if (standsForClassified(variable)) return [];
    const { name, kind } = variable.declaration;
    const onClient = variable.game.settings.role === "client";
    const other = single.find((each) => each.game !== variable.game && keyOf(each) === keyOf(variable));
    if (!other) return complain(variable, "error", "netOneSide", name, prefab, onClient ? "the client" : "the server");
    return onClient ? [] : complain(variable, "error", "netKind", name, prefab, kind, other.declaration.kind);
  });
}

/**
 * A warning if a mod's own variables come in another order among the first `count` of the copy's, which are those of
 * its prefab function. It is no error, since the game's own replicas declare theirs in any order.
 */
export function misordered({ pairs }: Pairing, copy: NativeEntity, count: number, prefab: string): Complaint[] {
  const own = pairs.filter(([{ declaration }]) => declaration.stack[1]?.source.startsWith("@../mods/"));
  const placed = own
    .map(([variable, partner]) => ({ variable, at: copy.netVariables.indexOf(partner) }))
    .filter(({ at }) => at < count);
  const first = placed.findIndex(({ at }, i) => at > (placed[i + 1]?.at ?? Infinity));
  if (first < 0) return [];
  const [{ variable }, { variable: next }] = placed.slice(first);
  return [complain(variable, "warning", "netOrder", variable.declaration.name, next.declaration.name, prefab)];
}

import { Unsupported } from "../bindings/context.js";
import type { Finding } from "../bindings/host.js";
import { messageFor } from "../bindings/messages.js";
import { Halt, LimitExceeded, type Thrown, typeName, type Vm } from "../lua/index.js";

/** What stopped some Lua code, as a finding. */
export function findingFor(vm: Vm, error: Thrown | Halt): Finding {
  if (!(error instanceof Halt)) {
    return { severity: "error", code: "luaError", message: describe(vm, error), stack: error.stack ?? [] };
  }
  const { message, luaStack: stack = [] } = error;
  if (error instanceof Unsupported) return { severity: "unsupported", code: "unsupported", message, stack };
  if (!(error instanceof LimitExceeded)) return { severity: "error", code: "halt", message, stack };
  const text = messageFor("limit", [error.limit, message]);
  return { severity: "error", code: `${error.limit}Limit`, message: text, stack };
}

function describe(vm: Vm, { value }: Thrown): string {
  if (typeof value === "string") return value;
  const fallback = `(error object is a ${typeName(value)} value)`;
  if (typeof value !== "number" && vm.metamethod(value, "__tostring") === undefined) return fallback;
  try {
    const outcome = vm.protect(() => vm.tostring(value));
    return outcome.ok && typeof outcome.value === "string" ? outcome.value : fallback;
  } catch (error) {
    if (error instanceof Halt) return fallback;
    throw error;
  }
}

import { checkMessages } from "./messages/check.js";
import { networkMessages } from "./messages/network.js";
import { loadingMessages } from "./messages/loading.js";

/** Every message that the game's API gives a mod's author, by code. */
export const messages = {
  ...checkMessages,
  ...loadingMessages,
  ...networkMessages,
  unsupported: (name: string) =>
    `${name} is unsupported: the game has it and Postern does not. Run with --game to use the game's own scripts.`,
  unsupportedInEngine: (name: string) => `${name} is unsupported: the game's engine has it and Postern's does not.`,
  pageOnly: (form: string, instead: string) =>
    `${form} works only as the API pages have it, and not in the game. For the game, ${instead}.`,
  threadCrashed: (error: string) => `${error} (in a thread: the game logs this, ends the thread and goes on)`,
} satisfies Record<string, (...args: never[]) => string>;

export type MessageCode = keyof typeof messages;
export type MessageArguments<C extends MessageCode> = Parameters<(typeof messages)[C]>;

export function messageFor<C extends MessageCode>(code: C, args: MessageArguments<C>): string {
  return (messages[code] as (...args: unknown[]) => string)(...args);
}

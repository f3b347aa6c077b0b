// fengari's parser, as it is once patched.
declare module "fengari/src/lparser.js" {
  interface ParserState {
    /** How deeply the syntax is nested. */
    nCcalls: number;
    fail(message: string, line: number): never;
  }
  export function luaY_parser(state: ParserState, text: string, name: string): import("./modules/lfunc.js").Proto;
}

declare module "fengari-interop" {
  type Stack = import("./stack.js").Stack;
  export function luaopen_js(stack: Stack): number;
  export function push(stack: Stack, value: unknown): void;
}

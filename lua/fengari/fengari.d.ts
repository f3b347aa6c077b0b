// fengari's parser, as it is once patched.
declare module "fengari/src/lparser.js" {
  interface ParserState {
    /** How deeply the syntax is nested. */
    nCcalls: number;
    fail(message: string, line: number): never;
  }
  export function luaY_parser(state: ParserState, text: string, name: string): import("./modules/lfunc.js").Proto;
}

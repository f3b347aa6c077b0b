import { redefine, replace, replaceSpan, type Patch } from "../patch.js";

/** fengari compiles on a Lua stack, into a closure. Ours takes a string and gives a prototype, with no VM at hand. */
export const noLuaState: Patch = {
  name: "no-lua-state",
  edits: [
    redefine(
      "lparser",
      "luaY_parser",
      `(L, text, name) {
    let lexstate = new llex.LexState();
    let funcstate = new FuncState();
    let dyd = lexstate.dyd = new Dyndata();
    dyd.actvar.n = dyd.gt.n = dyd.label.n = 0;
    funcstate.f = new Proto(L);
    llex.luaX_setinput(L, lexstate, text, name);
    mainfunc(lexstate, funcstate);
    return funcstate.f;
}`,
    ),
    replace("lparser", "const ldo      = require('./ldo.js');", ""),
    replace("lparser", "const ltable   = require('./ltable.js');", ""),
    replace("lcode", "const ltable   = require('./ltable.js');", ""),
    replace("lcode", "const lvm      = require('./lvm.js');", ""),
    replace("llex", "const ltable   = require('./ltable.js');", ""),
    replace("llex", "const ldebug   = require('./ldebug.js');", ""),
    replace("llex", "const ldo      = require('./ldo.js');", ""),
    replaceSpan("llex", "const {\n    EOZ,", "require('./lzio.js');", "const EOZ = -1;"),
  ],
};

import test from "ava";
import { builtInModules } from "../../../bindings/registry.js";
import { runLua, startSession } from "../../support/lua.js";
import { makeMod } from "../../support/mods.js";

const PLAYER = 'local sim = require("postern") local player = sim.addplayer("wilson") sim.step(1) ';

const MENU_MOD = {
  "modmain.lua": `local TEMPLATES = require("widgets/redux/templates")
    local Popup = require("screens/redux/popupdialog")
    GLOBAL.rawset(GLOBAL, "early", GLOBAL.TheFrontEnd == nil)
    local function open()
      local popup
      popup = Popup("Title", "Body", { { text = "Done", cb = function() popup:Close() end } })
      GLOBAL.TheFrontEnd:PushScreen(popup)
    end
    GLOBAL.TheInput:AddKeyUpHandler(GLOBAL.KEY_F5, open)
    AddClassPostConstruct("widgets/controls", function(self)
      self.top_root:AddChild(TEMPLATES.StandardButton(open, "Menu")):SetPosition(5, -7)
    end)`,
};

test("a mod's button and key open its dialog", (t) => {
  const { print } = startSession({ mods: [makeMod(t, MENU_MOD)] });
  const output = print(`${PLAYER}
    local tree = sim.widgettree(player.HUD.controls.top_root).children[1]
    print(early, tree.name, tree.x, tree.y, tree.shown, tree.children[1].text, tree.children[2].texture)
    sim.click(sim.findwidget("Menu"))
    print(sim.widgettree().name, player.HUD:HasInputFocus())
    sim.click(sim.findwidget("Done"))
    print(sim.widgettree().name)
    sim.presskey("f5")
    print(sim.widgettree().name)`);
  t.deepEqual(output.split("\n"), [
    "true\tMenu\t5\t-7\ttrue\tMenu\tbutton_carny_long_normal.tex",
    "PopupDialogScreen\ttrue",
    "HUD",
    "PopupDialogScreen",
  ]);
});

test("a mod can claim the input", (t) => {
  const mod = makeMod(t, { "modmain.lua": 'GLOBAL.rawset(GLOBAL, "claim", SetModHUDFocus)' });
  const source = `${PLAYER} for _, on in ipairs({ true, false }) do claim("box", on) print(player.HUD:HasInputFocus()) end`;
  t.is(runLua(source, { mods: [mod] }), "true\nfalse");
});

const CASES: [title: string, source: string, expected: string][] = [
  [
    "the mouse points at entities and the ground",
    `local log = SpawnPrefab("log") log.Transform:SetPosition(3, 0, 4)
    sim.hover(log) print(TheInput:GetWorldEntityUnderMouse() == log, TheInput:GetHUDEntityUnderMouse(), TheInput:GetWorldPosition())
    sim.hover(1, 2) print(TheInput:GetWorldEntityUnderMouse(), TheInput:GetWorldPosition())`,
    "true\tnil\t(3.00, 0.00, 4.00)\nnil\t(1.00, 0.00, 2.00)",
  ],
  [
    "a click on an item picks it up",
    `local log = SpawnPrefab("log") log.Transform:SetPosition(2, 0, 0)
    sim.click(log) sim.advance(2) print(player.HUD.controls.inv.inv[1].tile.item == log)`,
    "true",
  ],
  [
    "a slot shows its tooltip, and trades with a chest",
    `local chest, slot = SpawnPrefab("treasurechest").components.container, player.HUD.controls.inv.inv[1]
    player.components.inventory:GiveItem(SpawnPrefab("log")) chest:Open(player)
    sim.hover(slot.tile) print(player.HUD.controls.hover.text:GetString())
    sim.presscontrol(CONTROL_FORCE_TRADE, true) sim.click(slot) print(slot.tile, chest:GetItemInSlot(1).prefab)`,
    "STRINGS.NAMES.LOG\nnil\tlog",
  ],
  [
    "a text box takes typing within its limit",
    `local box = player.HUD:AddChild(require("widgets/redux/templates").StandardSingleLineTextEntry("", 200)).textbox
    box:SetTextLengthLimit(3) box.OnTextEntered = function(text) print(text) end
    sim.click(box) sim.typetext("añbc") sim.presskey("backspace") sim.hover() sim.presskey("enter")`,
    "añ",
  ],
  [
    "a list shows only the rows in view",
    `local rows = {} for i = 1, 4 do rows[i] = require("widgets/widget")() end
    local list = require("widgets/scrollablelist")(rows, 100, 100)
    print(list:Scroll(9), list.view_offset, rows[2].shown, rows[3].shown, list:Scroll(1))`,
    "true\t2\tfalse\ttrue\tfalse",
  ],
  [
    "a numeric spinner keeps to its range",
    `local spinner = require("widgets/numericspinner")(5, 6) spinner:Next() spinner:Next() print(spinner:GetText())`,
    "6",
  ],
  [
    "a strip of tiles is centred",
    `local strip = require("widgets/tilebg")(HUD_ATLAS, "a.tex", "b.tex", nil, true) strip:SetNumTiles(2)
    print(strip:GetSlotPos(1).x, strip:GetSize())`,
    "-64\t192\t64",
  ],
  [
    "a recipe's popup counts the ingredients",
    `player.components.inventory:GiveItem(SpawnPrefab("log"))
    local popup = require("widgets/recipepopup")()
    popup:SetRecipe(Recipe2("stool", { Ingredient("log", 2) }, TECH.NONE), player)
    print(popup.ing[1].quant:GetString(), popup.button.shown, popup.button.enabled)`,
    "1/2\ttrue\tfalse",
  ],
  [
    "the badges follow wetness and death",
    `local status = player.HUD.controls.status
    player.components.moisture:DoDelta(30) print(status.moisturemeter.active, status.moisturemeter.num:GetString())
    player:PushEvent("makeplayerghost") sim.step(3) print(status.heart.shown)`,
    "true\t30\nfalse",
  ],
  [
    "a key can be held",
    `sim.presskey("g", true) print(TheInput:IsKeyDown(KEY_G)) sim.presskey("g", false) print(TheInput:IsKeyDown(KEY_G))`,
    "true\nfalse",
  ],
  ["the HUD goes with its player", "player:Remove() print(TheFrontEnd:GetActiveScreen())", "nil"],
];

for (const [title, source, expected] of CASES) test(title, (t) => void t.is(runLua(PLAYER + source), expected));

for (const [source, message] of [
  ["sim.click(player.HUD.controls.blackoverlay)", /is hidden/],
  ['sim.click("Menu")', /needs a live widget/],
  ['sim.presskey("nope")', /no key KEY_NOPE/],
  ["sim.widgettree({})", /must be a widget/],
  ["return TheWorld.net.components.shardstate", /shardstate of TheWorld.net is unsupported/],
  ["return player.HUD.controls.craftingmenu", /craftingmenu is unsupported/],
] as const) {
  test(`${source} is refused`, (t) => void t.throws(() => runLua(PLAYER + source), { message }));
}

test("a dedicated server has no HUD", (t) => {
  t.is(runLua(`${PLAYER} print(player.HUD, TheInput.mouse_enabled)`, { role: "server" }), "nil\tfalse");
});

test("every widget and screen can be required", (t) => {
  const { print } = startSession();
  for (const name of builtInModules.keys())
    if (/^(widgets|screens)\//.test(name)) t.is(print(`print(type(require("${name}")))`), "table", name);
});

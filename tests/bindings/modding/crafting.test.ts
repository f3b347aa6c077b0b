import { join } from "node:path";
import test, { type ExecutionContext } from "ava";
import { createGame } from "../../../runtime/index.js";
import { postern } from "../../support/cli.js";
import { makeFolder, makeMod } from "../../support/mods.js";

const RECIPES = `
local TECH = GLOBAL.TECH
AddRecipePostInitAny(function(recipe) recipe.seen = true end)
AddRecipeFilter({ name = "camp", atlas = "camp.xml", image = "camp.tex" }, 1)
AddRecipe2("kindling", { Ingredient("log", 1) }, TECH.NONE, { product = "twigs", numtogive = 2 }, { "CAMP", "TOOLS" })
AddRecipe2("relic", {}, TECH.ANCIENT_TWO, { nounlock = true })
AddCharacterRecipe("charm", {}, TECH.NONE, { builder_tag = "witch" })
AddRecipe("stool", {}, AddRecipeTab("FURNITURE", 1), TECH.NONE)
AddDeconstructRecipe("wreck", { Ingredient("log", 3) })
RemoveRecipeFromFilter("axe", "TOOLS")
AddIngredientValues({ "log" }, { wood = 1 })
AddCookerRecipe("cookpot", { name = "mulch", priority = 99, weight = 1, test = function(_, _, tags) return tags.wood end })
AddUserCommand("wave", { aliases = { "hi" }, params = {} })
AddPopup("LEDGER")
AddLoadingTip(GLOBAL.STRINGS.UI.LOADING_SCREEN_OTHER_TIPS, "TIP", "Keep warm.")
AddRoom("Glade", {})
`;

async function run(t: ExecutionContext, script: string, modmain = RECIPES) {
  const mod = makeMod(t, { "modmain.lua": modmain });
  return postern("run", "--mod", mod, join(makeFolder(t, { "script.lua": script }), "script.lua"));
}

const ANSWERS = [
  ['table.concat(CRAFTING_FILTERS.MODS.recipes, " ")', "kindling stool"],
  ["CRAFTING_FILTER_DEFS[1].name, CRAFTING_FILTERS.CAMP.default_sort_values.kindling", "CAMP\t1"],
  ["table.contains(CRAFTING_FILTERS.CRAFTING_STATION.recipes, 'relic')", "true"],
  ["table.contains(CRAFTING_FILTERS.CHARACTER.recipes, 'charm')", "true"],
  ["CRAFTING_FILTERS.TOOLS.default_sort_values.axe, IsRecipeValid('wreck')", "nil\tfalse"],
  ["AllRecipes.axe.seen, AllRecipes.kindling.seen, AllRecipes.stool.rpc_id == smallhash('stool')", "true\ttrue\ttrue"],
  ["require('cooking').CalculateRecipe('cookpot', { 'log', 'meat' })", "mulch\t1"],
  ["IsModCookingProduct('cookpot', 'mulch'), IsModCookingProduct('cookpot', 'taffy')", "true\tfalse"],
  ["require('usercommands').GetCommandFromName('hi').name, POPUPS.LEDGER", "wave\tLEDGER (1)"],
  ["GetPortraitNameForItem('wilson_none'), GetSkinInvIconName('cat_none_builder')", "wilson_none\tcat"],
  ["LoadScript('easing') == LoadScript('easing'), (pcall(RunScript, 'nowhere'))", "true\tfalse"],
  ["STRINGS.UI.LOADING_SCREEN_OTHER_TIPS.TIP", "Keep warm."],
];

test.serial("a mod's recipes, dishes and commands are filed where the game files them", async (t) => {
  const { bytes, stderr } = await run(t, ANSWERS.map(([question]) => `print(${question})`).join("\n"));
  t.is(bytes.toString(), ANSWERS.map(([, answer]) => `${answer}\n`).join(""), stderr);
});

const GAPS = [
  ['require("preparedfoods").jellybean.oneatenfn()', "preparedfoods.jellybean.oneatenfn"],
  ['print(require("map/layouts").Layouts.DefaultStart)', "The layout DefaultStart"],
  ['print(require("map/tasks").GetTaskByName)', "map/tasks.GetTaskByName"],
  ["print(terrain.rooms)", "terrain.rooms"],
];

for (const [script, name] of GAPS) {
  test.serial(`${name} is unsupported`, async (t) => {
    const { code, stderr } = await run(t, script, "");
    t.is(code, 3, stderr);
    t.true(stderr.includes(name), stderr);
  });
}

test.serial("a client crafts through the server, and hears what it has learned", async (t) => {
  const game = await createGame({ mods: [makeMod(t, { "modmain.lua": RECIPES })] });
  const client = await game.connect();
  game.run(
    'local builder = AllPlayers[#AllPlayers].components.builder builder.freebuildmode = true builder:AddRecipe("spear")',
  );
  game.step(5);
  client.run("ThePlayer.replica.builder:MakeRecipeFromMenu(AllRecipes.kindling)");
  game.advance(3);
  t.is(game.run('return select(2, AllPlayers[#AllPlayers].components.inventory:Has("twigs", 1))'), 2);
  game.run("AllPlayers[#AllPlayers].components.builder.freebuildmode = false");
  game.step(5);
  t.true(client.run('return ThePlayer.replica.builder:KnowsRecipe("spear")'));
  t.false(client.run('return ThePlayer.replica.builder:KnowsRecipe("shovel")'));
});

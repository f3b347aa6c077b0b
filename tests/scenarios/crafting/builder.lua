mod_protect_Recipe = false
local postern = require("postern")
Recipe2("bundle_of_twigs", { Ingredient("log", 2), Ingredient(CHARACTER_INGREDIENT.HEALTH, 10) }, TECH.SCIENCE_ONE, { product = "twigs", numtogive = 3 })
Recipe2("crate", { Ingredient("log", 1) }, TECH.NONE, { product = "treasurechest", placer = "treasurechest_placer" })
Recipe2("secret", {}, TECH.NONE, { product = "flint", builder_tag = "initiate", canbuild = function() return false, "NOPE" end })
local player = postern.addplayer("wilson", 0, 0)
local builder, inventory = player.components.builder, player.components.inventory
postern.step(5)
for _, event in ipairs({ "makerecipe", "consumehealthcost", "consumeingredients", "builditem", "buildstructure", "techtreechange" }) do
    player:ListenForEvent(event, function() print("", event) end)
end
local function count(prefab) return select(2, inventory:Has(prefab, 1)) end
local function status(name)
    print(name, builder:KnowsRecipe(name), builder:CanLearn(name), builder:HasIngredients(name), count("log"), count("twigs"), player.components.health.currenthealth)
end

status("bundle_of_twigs")
for _ = 1, 6 do inventory:GiveItem(SpawnPrefab("log")) end
builder:MakeRecipeFromMenu(AllRecipes.bundle_of_twigs)
status("bundle_of_twigs")

local bench = CreateEntity()
bench.entity:AddTransform():SetPosition(2, 0, 0)
local prototyper = bench:AddComponent("prototyper")
prototyper.trees = TUNING.PROTOTYPER_TREES.SCIENCEMACHINE
prototyper.onturnon = function() print("on") end
prototyper.onturnoff = function() print("off") end
prototyper.onactivate = function(_, _, recipe) print("activate", recipe.name) end
postern.step(2)
print(builder.accessible_tech_trees.SCIENCE, player.replica.builder:GetCurrentPrototyper() == bench)
builder:MakeRecipeFromMenu(AllRecipes.bundle_of_twigs)
postern.advance(2)
status("bundle_of_twigs")
bench.Transform:SetPosition(30, 0, 0)
postern.step(2)

builder:BufferBuild("crate")
print(builder:IsBuildBuffered("crate"), count("log"))
builder:MakeRecipeAtPoint(AllRecipes.crate, Vector3(0, 0, 5), 0)
postern.advance(3)
print(builder:IsBuildBuffered("crate"), count("log"), #TheSim:FindEntities(0, 0, 5, 0.1, { "chest" }))

status("secret")
player:AddTag("initiate")
print(builder:KnowsRecipe("secret"), builder:DoBuild("secret"))
builder.ingredientmod = 0.5
print(select(2, builder:GetIngredients("bundle_of_twigs")), (pcall(function() builder.ingredientmod = 0.3 end)))
builder:GiveTempTechBonus({ SCIENCE = 2 })
print(builder:KnowsRecipe("goldenaxe"), builder:KnowsRecipe("goldenaxe", true), builder:GetTechBonuses().SCIENCE)
builder:ConsumeTempTechBonuses()
print(builder:KnowsRecipe("goldenaxe"), table.concat(builder:OnSave().recipes, " "))

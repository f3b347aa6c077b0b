local postern, cooking = require("postern"), require("cooking")
local function sorted(t)
    local keys = {}
    for key in pairs(t) do keys[#keys + 1] = key end
    table.sort(keys)
    return keys
end

-- Each dish's test, on seeded draws of ingredients: how many pass, and a sum that tells which.
local all, seed, pots = sorted(cooking.ingredients), 1, {}
local function draw(list)
    seed = seed * 16807 % 2147483647
    return list[seed % #list + 1]
end
local staples = { "twigs", "ice", "honey", "onion", "potato", "kelp", "butter", "berries", "fishmeat", "bird_egg", "fig", "corn" }
for i = 1, 1500 do
    local names, tags, first = {}, {}, draw(all)
    for _, name in ipairs({ first, i % 3 == 0 and first or draw(all), draw(staples), draw(i % 2 == 0 and staples or all) }) do
        names[name] = (names[name] or 0) + 1
        for tag, value in pairs(cooking.ingredients[name].tags) do tags[tag] = (tags[tag] or 0) + value end
    end
    pots[i] = { names, tags }
end
for _, name in ipairs(sorted(cooking.recipes.portablecookpot)) do
    local test, passed, sum = cooking.recipes.portablecookpot[name].test, 0, 0
    for i, pot in ipairs(pots) do
        if test("cookpot", pot[1], pot[2]) then passed, sum = passed + 1, sum + i end
    end
    print(name, passed, sum)
end
print(#all, #sorted(cooking.recipes.cookpot), #sorted(cooking.recipes.portablespicer), #cooking.recipe_cards)
print(cooking.CalculateRecipe("cookpot", { "cookedmeat", "ice", "ice", "ice" }))
print(cooking.CalculateRecipe("portablespicer", { "meatballs", "spice_chili" }))
local spiced = require("spicedfoods").meatballs_spice_chili
print(spiced.temperature, spiced.temperatureduration, spiced.prefabs[1], spiced.cookbook_category)

AddIngredientValues({ "log" }, { wood = 1 }, true)
print(cooking.ingredients.log_cooked.tags.precook, cooking.IsCookingIngredient("log"), cooking.HasModCookerFood())
AddCookerRecipe("kettle", { name = "twigs", test = function(_, _, tags) return tags.wood end, weight = 1, cooktime = 0.1, stacksize = 2, perishtime = 5 }, true)
local pot = CreateEntity()
pot.entity:AddTransform()
pot.entity:AddNetwork()
pot.prefab = "kettle"
pot:AddComponent("container"):WidgetSetup("cookpot")
local stewer = pot:AddComponent("stewer")
for _, hook in ipairs({ "onstartcooking", "ondonecooking", "onspoil", "onharvest" }) do stewer[hook] = function() print(hook) end end
for slot = 1, 4 do pot.components.container:GiveItem(SpawnPrefab("log"), slot) end
local player = postern.addplayer("wilson", 0, 0)
print(pot:HasTag("readytocook"), BufferedAction(player, pot, ACTIONS.COOK):Do())
print(stewer:GetDebugString(), pot.components.container:IsEmpty())
postern.advance(3)
print(stewer:GetDebugString(), pot:HasTag("donecooking"))
stewer:LongUpdate(10)
print(BufferedAction(player, pot, ACTIONS.HARVEST):Do())
print(stewer:GetDebugString(), player.components.inventory:Has("twigs", 2))

local raw = SpawnPrefab("flint")
raw:AddComponent("cookable").product = function() return "rocks" end
player.components.inventory:GiveItem(raw)
local fire = CreateEntity()
fire.entity:AddTransform()
fire:AddComponent("cooker")
print(BufferedAction(player, fire, ACTIONS.COOK, raw):Do())
print(raw:IsValid(), player.components.inventory:Has("rocks", 1))

local votes = require("voteutil")
for _, options in ipairs({ { 3, 0 }, { 0, 2 }, { 2, 2 }, { 3, 1 }, { 1, 3 }, { 0, 0 }, { 2, 2, 5 }, { 4, 4, 1 } }) do
    for _, rule in ipairs({ "DefaultUnanimousVote", "DefaultMajorityVote", "YesNoUnanimousVote", "YesNoMajorityVote" }) do
        print(table.concat(options, " "), rule, votes[rule]({}, { options = options }))
    end
end
print(votes.DefaultCanStartVote())

local writeables = require("writeables")
writeables.AddLayout("plaque", { prompt = "Name" })
print(writeables.GetLayout("plaque").prompt, writeables.GetLayout("spear"))

for _, id in ipairs({ "ACTIVATE", "BLINK", "TOSS", "CHOP" }) do print(id, type(ACTIONS_MAP_REMAP[ACTIONS[id].code])) end

local cards = require("cooking").recipe_cards
AddRecipeCard("kettle", { name = "tea" })
print(cards[#cards].recipe_name, cards[#cards].cooker_name)

mod_protect_Recipe = false
print(Recipe2("plaque", {}, TECH.NONE, "plaque_placer").placer)

local WeightedList = require("util/weighted_list")
local loot = WeightedList({ { "log", 2 }, { "gem", 1 }, { "rock", 5 } })
loot:addList(WeightedList({ flint = 5 }))
print(loot:getCount(), loot:getTotalWeight(), loot[1], loot[2])
for _, roll in ipairs({ 0, 2, 2.5, 13, 14 }) do print(roll, loot:getChoice(roll)) end
print(loot:removeChoice(3))
print(loot:removeChoice(99))
for _ = 1, 4 do print(loot:getTotalWeight(), loot:removeHighest()) end
print((pcall(loot.addChoice, loot, "air", 0)))

print(VEGGIES.carrot.hunger, VEGGIES.durian.secondary_foodtype, CLOTHING.body_buttons_black_jet.type)
print(table.concat(require("map/blockersets").all_spiders, " "))

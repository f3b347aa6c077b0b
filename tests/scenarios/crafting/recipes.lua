mod_protect_Recipe = false
local function sorted(t)
    local keys = {}
    for key in pairs(t) do keys[#keys + 1] = key end
    table.sort(keys, function(a, b) return tostring(a) < tostring(b) end)
    return keys
end
local function show(value)
    if type(value) == "function" then return "fn" end
    if type(value) ~= "table" then return tostring(value) end
    local parts = {}
    for _, key in ipairs(sorted(value)) do
        if value[key] ~= 0 then parts[#parts + 1] = key .. "=" .. show(value[key]) end
    end
    return "{" .. table.concat(parts, " ") .. "}"
end
local function digest(text)
    local sum = 0
    for i = 1, #text do sum = (sum * 31 + text:byte(i)) % 1000000007 end
    return sum
end

print(#sorted(AllRecipes), digest(show(AllRecipes)), digest(show(CONSTRUCTION_PLANS)), digest(show(CRAFTING_FILTER_DEFS)))
print(show(AllRecipes.spear), AllRecipes.spear.level == TECH.SCIENCE_ONE, AllRecipes.spear:is_a(Recipe))
print(digest(show(require("techtree"))), CRAFTING_FILTERS.TOOLS.default_sort_values.axe)

local costs = { Ingredient("log", 2), Ingredient(CHARACTER_INGREDIENT.HEALTH, 15), Ingredient(TECH_INGREDIENT.SCULPTING, 2) }
print(show(Recipe2("club", costs, { MAGIC = 2 }, { numtogive = 3, builder_tag = "brute", image = function() end, placer = "p" })))
print(show(Recipe2("plain", {}, nil)), AllBuilderTaggedRecipes.club)
print(show(DeconstructRecipe("scrap", { Ingredient("flint", 1, nil, true) })))
print(IsRecipeValid("club"), IsRecipeValid("scrap"), IsRecipeValid("nothing"), GetValidRecipe("plain").name)
print((pcall(Ingredient, CHARACTER_INGREDIENT.SANITY, 7)), (pcall(Recipe2, "broken")), Ingredient("log", 1):GetImage())
AllRecipes.club:SetModRPCID()
print(AllRecipes.club.rpc_id == smallhash("club"), CanPrototypeRecipe(TECH.SCIENCE_TWO, { SCIENCE = 1 }))

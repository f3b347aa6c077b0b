-- Prints the names and numbers of the game's recipes, dishes, crops and skins, without its functions or texts.
local TEXTS = { oneat_desc = true, wet_prefix = true }

local function sorted_keys(t)
    local keys = {}
    for key in pairs(t) do keys[#keys + 1] = key end
    table.sort(keys, function(a, b) return tostring(a) < tostring(b) end)
    return keys
end

local function path_in(strings, text, path)
    for _, key in ipairs(sorted_keys(strings)) do
        if strings[key] == text then return path .. "." .. key end
    end
end

local function encode(value, key)
    if type(value) == "function" then return '"$f"' end
    if TEXTS[key] then
        local path = path_in(STRINGS.UI.COOKBOOK, value, "STRINGS.UI.COOKBOOK") or path_in(STRINGS.WET_PREFIX, value, "STRINGS.WET_PREFIX")
        return ("%q"):format(path or key)
    end
    if type(value) == "string" then return ("%q"):format(value) end
    if type(value) ~= "table" then return tostring(value) end
    local keys, parts = sorted_keys(value), {}
    for i in ipairs(value) do parts[i] = encode(value[i]) end
    if #keys > 0 and #parts == #keys then return "[" .. table.concat(parts, ",") .. "]" end
    for i, name in ipairs(keys) do
        parts[i] = ('"%s":%s'):format(type(name) == "number" and "[" .. name .. "]" or name, encode(value[name], name))
    end
    return "{" .. table.concat(parts, ",") .. "}"
end

local function without(t, defaults)
    local rest = {}
    for key, value in pairs(t) do
        if defaults[key] ~= value then rest[key] = value end
    end
    return rest
end

local function ingredients(...)
    local all = {}
    for _, list in ipairs({ ... }) do
        for _, item in ipairs(list) do
            local rest = without(item, { type = item.type, amount = item.amount, atlas = item.atlas })
            all[#all + 1] = { item.type, item.amount, next(rest) and rest or nil }
        end
    end
    return all[1] and all
end

local function name_in(names, value)
    for _, name in ipairs(sorted_keys(names)) do
        if names[name] == value then return name end
    end
end

local recipes = {}
for name, recipe in pairs(AllRecipes) do
    local entry = without(recipe, {
        name = name, product = name, image = recipe.product .. ".tex", rpc_id = recipe.sortkey, min_spacing = 3.2,
        nounlock = false, numtogive = 1, build_mode = BUILDMODE.LAND, build_distance = 1, is_deconstruction_recipe = false,
        character_ingredients = recipe.character_ingredients, tech_ingredients = recipe.tech_ingredients,
    })
    entry.ingredients = ingredients(recipe.ingredients, recipe.character_ingredients, recipe.tech_ingredients)
    entry.level = name_in(TECH, recipe.level) or without(recipe.level, TECH.NONE)
    entry.class = getmetatable(recipe) ~= Recipe2 and name_in({ Recipe = Recipe, DeconstructRecipe = DeconstructRecipe }, getmetatable(recipe)) or nil
    recipes[name] = entry
end

local filters, filter_recipes, plans = {}, {}, {}
for i, filter in ipairs(CRAFTING_FILTER_DEFS) do
    filters[i] = without(filter, { recipes = filter.recipes, default_sort_values = filter.default_sort_values })
    filter_recipes[filter.name] = filter.recipes
end
for name, plan in pairs(CONSTRUCTION_PLANS) do plans[name] = ingredients(plan) or {} end

local module_keys = { modutil = sorted_keys(require("modutil")) }
for name in ("levels object_layout rooms startlocations tasks tasksets"):gmatch("%S+") do
    module_keys["map/" .. name] = sorted_keys(require("map/" .. name))
end

require("map/terrain")
local techtree, cooking = require("techtree"), require("cooking")
local sections = {
    { "techs", { available = techtree.AVAILABLE_TECH, bonus = techtree.BONUS_TECH } },
    { "filters", filters }, { "filterRecipes", filter_recipes }, { "plans", plans },
    { "taggedRecipes", AllBuilderTaggedRecipes }, { "recipes", recipes }, { "cookingIngredients", cooking.ingredients },
    { "preparedfoods", require("preparedfoods") }, { "preparedfoods_warly", require("preparedfoods_warly") },
    { "preparednonfoods", require("preparednonfoods") },
    { "skinAffinities", require("skin_affinity_info") }, { "plants", require("prefabs/farm_plant_defs").PLANT_DEFS },
    { "weeds", require("prefabs/weed_defs") }, { "fish", require("prefabs/oceanfishdef") },
    { "fertilizers", require("prefabs/fertilizer_nutrient_defs") }, { "moduleKeys", module_keys },
    { "layouts", sorted_keys(require("map/layouts").Layouts) }, { "terrainFilter", terrain.filter },
    { "vegetables", VEGGIES }, { "blockerSets", require("map/blockersets") },
}
print("{")
for i, section in ipairs(sections) do
    print(('"%s":%s%s'):format(section[1], encode(section[2]), i < #sections and "," or ""))
end
print("}")

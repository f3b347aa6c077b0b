---@meta prefabs/fertilizer_nutrient_defs
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.prefabs_fertilizer_nutrient_defs
---@field SORTED_FERTILIZERS table
---@field [any] any
local module = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS
---@field [any] any
module.FERTILIZER_DEFS = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.compost
---@field inventoryimage string # `"compost.tex"`
---@field name string # `"COMPOST"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.compost = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.compostwrap
---@field inventoryimage string # `"compostwrap.tex"`
---@field name string # `"COMPOSTWRAP"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.compostwrap = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.fertilizer
---@field inventoryimage string # `"fertilizer.tex"`
---@field name string # `"FERTILIZER"`
---@field nutrients table
---@field uses number # `10`
---@field [any] any
module.FERTILIZER_DEFS.fertilizer = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.glommerfuel
---@field inventoryimage string # `"glommerfuel.tex"`
---@field name string # `"GLOMMERFUEL"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.glommerfuel = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.guano
---@field inventoryimage string # `"guano.tex"`
---@field name string # `"GUANO"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.guano = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.mosquitofertilizer
---@field inventoryimage string # `"mosquitofertilizer.tex"`
---@field name string # `"MOSQUITOFERTILIZER"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.mosquitofertilizer = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.poop
---@field inventoryimage string # `"poop.tex"`
---@field name string # `"POOP"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.poop = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.rottenegg
---@field inventoryimage string # `"rottenegg.tex"`
---@field name string # `"ROTTENEGG"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.rottenegg = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.soil_amender_fermented
---@field inventoryimage string # `"soil_amender_fermented.tex"`
---@field name string # `"SOIL_AMENDER_FERMENTED"`
---@field nutrients table
---@field uses number # `5`
---@field [any] any
module.FERTILIZER_DEFS.soil_amender_fermented = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.soil_amender_high
---@field inventoryimage string # `"soil_amender_spoiled.tex"`
---@field name string # `"SOIL_AMENDER_SPOILED"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.soil_amender_high = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.soil_amender_low
---@field inventoryimage string # `"soil_amender.tex"`
---@field name string # `"SOIL_AMENDER_FRESH"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.soil_amender_low = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.soil_amender_med
---@field inventoryimage string # `"soil_amender_stale.tex"`
---@field name string # `"SOIL_AMENDER_STALE"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.soil_amender_med = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.spoiled_fish
---@field inventoryimage string # `"spoiled_fish.tex"`
---@field name string # `"SPOILED_FISH"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.spoiled_fish = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.spoiled_fish_small
---@field inventoryimage string # `"spoiled_fish_small.tex"`
---@field name string # `"SPOILED_FISH_SMALL"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.spoiled_fish_small = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.spoiled_food
---@field inventoryimage string # `"spoiled_food.tex"`
---@field name string # `"SPOILED_FOOD"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.spoiled_food = {}

---@class module.prefabs_fertilizer_nutrient_defs.FERTILIZER_DEFS.treegrowthsolution
---@field inventoryimage string # `"treegrowthsolution.tex"`
---@field name string # `"TREEGROWTHSOLUTION"`
---@field nutrients table
---@field uses number # `1`
---@field [any] any
module.FERTILIZER_DEFS.treegrowthsolution = {}

return module

---@meta prefabs/farm_plant_defs
-- Written by `npm run docs`, from the declarations in bindings/.

--- The farm's crops. One that is added later is marked as a mod's.
---@class module.prefabs_farm_plant_defs
---@field [any] any
local module = {}

---@class module.prefabs_farm_plant_defs.PLANT_DEFS
---@field [any] any
module.PLANT_DEFS = {}

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.asparagus
---@field bank string # `"farm_plant_asparagus"`
---@field build string # `"farm_plant_asparagus"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_asparagus"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_asparagus"`
---@field product string # `"asparagus"`
---@field product_oversized string # `"asparagus_oversized"`
---@field seed string # `"asparagus_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.asparagus = {}

---@param ... any
---@return any
function module.PLANT_DEFS.asparagus.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.carrot
---@field bank string # `"farm_plant_carrot"`
---@field build string # `"farm_plant_carrot"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_carrot"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_carrot"`
---@field product string # `"carrot"`
---@field product_oversized string # `"carrot_oversized"`
---@field seed string # `"carrot_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.carrot = {}

---@param ... any
---@return any
function module.PLANT_DEFS.carrot.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.corn
---@field bank string # `"farm_plant_pumpkin"`
---@field build string # `"farm_plant_corn_build"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_corn"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_corn"`
---@field product string # `"corn"`
---@field product_oversized string # `"corn_oversized"`
---@field seed string # `"corn_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.corn = {}

---@param ... any
---@return any
function module.PLANT_DEFS.corn.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.dragonfruit
---@field bank string # `"farm_plant_potato"`
---@field build string # `"farm_plant_dragonfruit_build"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field fireproof boolean # `true`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_dragonfruit"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_dragonfruit"`
---@field product string # `"dragonfruit"`
---@field product_oversized string # `"dragonfruit_oversized"`
---@field seed string # `"dragonfruit_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.dragonfruit = {}

---@param ... any
---@return any
function module.PLANT_DEFS.dragonfruit.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.durian
---@field bank string # `"farm_plant_pepper"`
---@field build string # `"farm_plant_durian_build"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_durian"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_durian"`
---@field product string # `"durian"`
---@field product_oversized string # `"durian_oversized"`
---@field seed string # `"durian_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.durian = {}

---@param ... any
---@return any
function module.PLANT_DEFS.durian.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.eggplant
---@field bank string # `"farm_plant_potato"`
---@field build string # `"farm_plant_eggplant_build"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_eggplant"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_eggplant"`
---@field product string # `"eggplant"`
---@field product_oversized string # `"eggplant_oversized"`
---@field seed string # `"eggplant_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.eggplant = {}

---@param ... any
---@return any
function module.PLANT_DEFS.eggplant.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.garlic
---@field bank string # `"farm_plant_garlic"`
---@field build string # `"farm_plant_garlic"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_garlic"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_garlic"`
---@field product string # `"garlic"`
---@field product_oversized string # `"garlic_oversized"`
---@field seed string # `"garlic_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.garlic = {}

---@param ... any
---@return any
function module.PLANT_DEFS.garlic.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.onion
---@field bank string # `"farm_plant_pumpkin"`
---@field build string # `"farm_plant_onion_build"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_onion"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_onion"`
---@field product string # `"onion"`
---@field product_oversized string # `"onion_oversized"`
---@field seed string # `"onion_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.onion = {}

---@param ... any
---@return any
function module.PLANT_DEFS.onion.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.pepper
---@field bank string # `"farm_plant_pepper"`
---@field build string # `"farm_plant_pepper"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_pepper"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_pepper"`
---@field product string # `"pepper"`
---@field product_oversized string # `"pepper_oversized"`
---@field seed string # `"pepper_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.pepper = {}

---@param ... any
---@return any
function module.PLANT_DEFS.pepper.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.pomegranate
---@field bank string # `"farm_plant_potato"`
---@field build string # `"farm_plant_pomegranate_build"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_pomegranate"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_pomegranate"`
---@field product string # `"pomegranate"`
---@field product_oversized string # `"pomegranate_oversized"`
---@field seed string # `"pomegranate_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.pomegranate = {}

---@param ... any
---@return any
function module.PLANT_DEFS.pomegranate.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.potato
---@field bank string # `"farm_plant_potato"`
---@field build string # `"farm_plant_potato"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_potato"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_potato"`
---@field product string # `"potato"`
---@field product_oversized string # `"potato_oversized"`
---@field seed string # `"potato_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.potato = {}

---@param ... any
---@return any
function module.PLANT_DEFS.potato.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.pumpkin
---@field bank string # `"farm_plant_pumpkin"`
---@field build string # `"farm_plant_pumpkin"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field iscarvable boolean # `true`
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_pumpkin"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_pumpkin"`
---@field product string # `"pumpkin"`
---@field product_oversized string # `"pumpkin_oversized"`
---@field seed string # `"pumpkin_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.pumpkin = {}

---@param ... any
---@return any
function module.PLANT_DEFS.pumpkin.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.randomseed
---@field bank string # `"farm_soil"`
---@field build string # `"farm_soil"`
---@field family_min_count number # `0`
---@field good_seasons table
---@field grow_time table
---@field is_randomseed boolean # `true`
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field plant_type_tag string # `"farm_plant_randomseed"`
---@field prefab string # `"farm_plant_randomseed"`
---@field seed string # `"seeds"`
---@field sounds table
---@field [any] any
module.PLANT_DEFS.randomseed = {}

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.tomato
---@field bank string # `"farm_plant_tomato"`
---@field build string # `"farm_plant_tomato"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_tomato"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_tomato"`
---@field product string # `"tomato"`
---@field product_oversized string # `"tomato_oversized"`
---@field seed string # `"tomato_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.tomato = {}

---@param ... any
---@return any
function module.PLANT_DEFS.tomato.stage_netvar(...) end

---@class module.prefabs_farm_plant_defs.PLANT_DEFS.watermelon
---@field bank string # `"farm_plant_tomato"`
---@field build string # `"farm_plant_watermelon_build"`
---@field family_check_dist number # `4`
---@field family_min_count number # `4`
---@field good_seasons table
---@field grow_time table
---@field loot_oversized_rot table
---@field max_killjoys_tolerance number # `0`
---@field moisture table
---@field nutrient_consumption table
---@field nutrient_restoration table
---@field pictureframeanim table
---@field plant_type_tag string # `"farm_plant_watermelon"`
---@field plantregistryinfo table
---@field plantregistrysummarywidget string # `"widgets/redux/farmplantsummarywidget"`
---@field plantregistrywidget string # `"widgets/redux/farmplantpage"`
---@field prefab string # `"farm_plant_watermelon"`
---@field product string # `"watermelon"`
---@field product_oversized string # `"watermelon_oversized"`
---@field seed string # `"watermelon_seeds"`
---@field sounds table
---@field weight_data table
---@field [any] any
module.PLANT_DEFS.watermelon = {}

---@param ... any
---@return any
function module.PLANT_DEFS.watermelon.stage_netvar(...) end

return module

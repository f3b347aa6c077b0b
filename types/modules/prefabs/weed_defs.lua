---@meta prefabs/weed_defs
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.prefabs_weed_defs
---@field [any] any
local module = {}

---@class module.prefabs_weed_defs.WEED_DEFS
---@field [any] any
module.WEED_DEFS = {}

---@class module.prefabs_weed_defs.WEED_DEFS.weed_firenettle
---@field bank string # `"weed_firenettle"`
---@field build string # `"weed_firenettle"`
---@field extra_tags table
---@field grow_time table
---@field moisture table
---@field nutrient_consumption table
---@field plantregistryinfo table
---@field plantregistrywidget string # `"widgets/redux/weedplantpage"`
---@field prefab string # `"weed_firenettle"`
---@field prefab_deps table
---@field product string # `"firenettles"`
---@field sameweedtags table
---@field seed_weight number # `0.5`
---@field spread table
---@field [any] any
module.WEED_DEFS.weed_firenettle = {}

---@param ... any
---@return any
function module.WEED_DEFS.weed_firenettle.OnMakeFullFn(...) end

---@param ... any
---@return any
function module.WEED_DEFS.weed_firenettle.stage_netvar(...) end

---@class module.prefabs_weed_defs.WEED_DEFS.weed_forgetmelots
---@field bank string # `"weed_forgetmelots"`
---@field build string # `"weed_forgetmelots"`
---@field grow_time table
---@field moisture table
---@field nutrient_consumption table
---@field plantregistryinfo table
---@field plantregistrywidget string # `"widgets/redux/weedplantpage"`
---@field prefab string # `"weed_forgetmelots"`
---@field product string # `"forgetmelots"`
---@field sameweedtags table
---@field seed_weight number # `5`
---@field spread table
---@field [any] any
module.WEED_DEFS.weed_forgetmelots = {}

---@param ... any
---@return any
function module.WEED_DEFS.weed_forgetmelots.ondigup(...) end

---@param ... any
---@return any
function module.WEED_DEFS.weed_forgetmelots.stage_netvar(...) end

---@class module.prefabs_weed_defs.WEED_DEFS.weed_ivy
---@field bank string # `"weed_ivy"`
---@field build string # `"weed_ivy"`
---@field grow_time table
---@field moisture table
---@field nutrient_consumption table
---@field plantregistryinfo table
---@field plantregistrywidget string # `"widgets/redux/weedplantpage"`
---@field prefab string # `"weed_ivy"`
---@field prefab_deps table
---@field sameweedtags table
---@field seed_weight number # `0.5`
---@field spread table
---@field [any] any
module.WEED_DEFS.weed_ivy = {}

---@param ... any
---@return any
function module.WEED_DEFS.weed_ivy.masterpostinit(...) end

---@param ... any
---@return any
function module.WEED_DEFS.weed_ivy.OnMakeFullFn(...) end

---@param ... any
---@return any
function module.WEED_DEFS.weed_ivy.stage_netvar(...) end

---@class module.prefabs_weed_defs.WEED_DEFS.weed_tillweed
---@field bank string # `"weed_tillweed"`
---@field build string # `"weed_tillweed"`
---@field grow_time table
---@field moisture table
---@field nutrient_consumption table
---@field plantregistryinfo table
---@field plantregistrywidget string # `"widgets/redux/weedplantpage"`
---@field prefab string # `"weed_tillweed"`
---@field product string # `"tillweed"`
---@field sameweedtags table
---@field seed_weight number # `0.5`
---@field spread table
---@field [any] any
module.WEED_DEFS.weed_tillweed = {}

---@param ... any
---@return any
function module.WEED_DEFS.weed_tillweed.OnMakeFullFn(...) end

---@param ... any
---@return any
function module.WEED_DEFS.weed_tillweed.OnTimerDoneFn(...) end

---@param ... any
---@return any
function module.WEED_DEFS.weed_tillweed.stage_netvar(...) end

---@class module.prefabs_weed_defs.weighted_seed_table
---@field weed_firenettle number # `0.5`
---@field weed_forgetmelots number # `5`
---@field weed_ivy number # `0.5`
---@field weed_tillweed number # `0.5`
---@field [any] any
module.weighted_seed_table = {}

return module

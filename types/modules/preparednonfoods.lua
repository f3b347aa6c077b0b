---@meta preparednonfoods
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.preparednonfoods
---@field [any] any
local module = {}

---@class module.preparednonfoods.batnosehat
---@field cookbook_atlas string # `"images/cookbook_batnosehat.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cookpot_perishtime number # `0`
---@field cooktime number # `2`
---@field floater table
---@field health number # `0`
---@field hunger number # `3.90625`
---@field name string # `"batnosehat"`
---@field noprefab boolean # `true`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_HUNGER_REGEN"`
---@field overridebuild string # `"hat_batnose"`
---@field overridesymbolname string # `"swap_cookpot"`
---@field perishtime number # `7200`
---@field priority number # `55`
---@field sanity number # `0`
---@field weight number # `1`
---@field [any] any
module.batnosehat = {}

---@param ... any
---@return any
function module.batnosehat.test(...) end

---@class module.preparednonfoods.dustmeringue
---@field cookbook_atlas string # `"images/cookbook_dustmeringue.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"ELEMENTAL"`
---@field health number # `0`
---@field hunger number # `12.5`
---@field name string # `"dustmeringue"`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_DUST_MOTH_FOOD"`
---@field overridebuild string # `"cook_pot_food6"`
---@field priority number # `100`
---@field sanity number # `0`
---@field weight number # `1`
---@field [any] any
module.dustmeringue = {}

---@param ... any
---@return any
function module.dustmeringue.test(...) end

return module

---@meta components/symbolswapdata
-- Written by `npm run docs`, from the declarations in bindings/.

--- Says which art stands for a heavy object while something else holds it.
---@class SymbolSwapData: Component
---@field build? string
---@field is_skinned? boolean # Whether the build is a skin.
---@field symbol? string
---@field [any] any
---@overload fun(inst: EntityScript): SymbolSwapData
local class = {}

---@return string
function class:GetDebugString() end

--- Sets the art.
---@param build? string
---@param symbol? string
---@param skinned? boolean
function class:SetData(build, symbol, skinned) end

return class

---@meta components/colouradder
-- Written by `npm run docs`, from the declarations in bindings/.

--- Sums the colours that sources add to an entity.
---@class ColourAdder: Component
---@field _onremovesource (fun(source: EntityScript))
---@field children table<EntityScript, (fun(child: EntityScript))> # The entities that show its effect too.
---@field colour number[]
---@field colourstack table<any, number[]>
---@field [any] any
---@overload fun(inst: EntityScript): ColourAdder
local class = {}

--- Has another entity show its effect too.
---@param child EntityScript
function class:AttachChild(child) end

--- The sum of its sources' colours, each part held within 0 and 1.
---@return number
---@return number
---@return number
---@return number
function class:CalculateCurrentColour() end

--- Undoes `AttachChild`.
---@param child EntityScript
function class:DetachChild(child) end

--- The colour that it shows.
---@return number
---@return number
---@return number
---@return number
function class:GetCurrentColour() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Takes away the colour that `source` adds.
---@param source? any
function class:PopColour(source) end

--- Sets the colour that `source` adds. All zeros take it away.
---@param source? any
---@param red? number
---@param green? number
---@param blue? number
---@param alpha? number
function class:PushColour(source, red, green, blue, alpha) end

return class

---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheItems`: the item shop, which has nothing to sell.
---@class engine.TheItems
local class = {}

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>[]
function class:GetIAPDefs() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>[]
function class:GetOwnedEntitlements() end

--- Inert in Postern.
---@param ... any
function class:ReportCrowGame(...) end

--- Inert in Postern.
---@param ... any
function class:ReportCrowKidGame(...) end

--- Inert in Postern.
---@param ... any
function class:ReportEventProgress(...) end

--- Inert in Postern.
---@param ... any
function class:ReportRedbirdGame(...) end

--- Inert in Postern.
---@param ... any
function class:ReportSnowbirdGame(...) end

return class

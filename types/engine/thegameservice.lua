---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheGameService`: achievements.
---@class engine.TheGameService
local class = {}

--- Inert in Postern.
---@param ... any
function class:AwardAchievement(...) end

--- Inert in Postern.
---@param ... any
function class:NotifyPresence(...) end

--- Inert in Postern.
---@param ... any
function class:NotifyProgress(...) end

--- Inert in Postern.
---@param ... any
function class:RegisterAchievement(...) end

return class

---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The lists of each mod's files, which only make the game's loading quicker.
---@class engine.ManifestManager
local class = {}

--- Inert in Postern.
---@param mod? number|string
---@param path? number|string
function class:AddFileToModManifest(mod, path) end

--- Inert in Postern.
---@param mod? number|string
---@param version? any
function class:LoadModManifest(mod, version) end

--- Inert in Postern.
---@param mod? number|string
function class:UnloadModManifest(mod) end

return class

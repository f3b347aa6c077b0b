---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheMixer`. It is inert: it keeps the mixes and filters that it is given, and changes no sound.
---@class Mixer
---@field highpassfilters table<string, { freq: number }>
---@field lowpassfilters table<string, { freq: number }> # The cutoffs, by category.
---@field mixes table<string, Mix> # The mixes that mods have added, by name.
---@field stack Mix[] # The mixes that have been pushed, in that order. One of the game's own has only its name.
---@field [any] any
---@overload fun(): Mixer
local class = {}

--- Declares a mix, with a level for each category.
---@param name string
---@param fadeintime? number
---@param priority? number
---@param levels? table<string, number>
---@return Mix
function class:AddNewMix(name, fadeintime, priority, levels) end

--- Undoes `SetHighPassFilter`.
---@param category string
---@param seconds? any
function class:ClearHighPassFilter(category, seconds) end

--- Undoes `SetLowPassFilter`.
---@param category string
---@param seconds? any
function class:ClearLowPassFilter(category, seconds) end

--- Ends a mix, with no fade.
---@param name string
function class:DeleteMix(name) end

--- Ends a mix.
---@param name string
function class:PopMix(name) end

--- Starts a mix.
---@param name string
function class:PushMix(name) end

--- Muffles a category below `cutoff`.
---@param category string
---@param cutoff number
---@param seconds? any
function class:SetHighPassFilter(category, cutoff, seconds) end

--- Muffles a category above `cutoff`.
---@param category string
---@param cutoff number
---@param seconds? any
function class:SetLowPassFilter(category, cutoff, seconds) end

return class

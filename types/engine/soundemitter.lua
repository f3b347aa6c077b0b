---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- An entity's sounds. A test can read back what was played. A named sound plays until it is killed.
---@class engine.SoundEmitter
local class = {}

--- Its entity's table.
---@return EntityScript|nil
function class:GetEntity() end

--- Stops every sound.
function class:KillAllSounds() end

--- Stops the sound of that name.
---@param name? number|string
function class:KillSound(name) end

--- Inert in Postern.
---@param volume? number
function class:OverrideVolumeMultiplier(volume) end

--- Whether a sound of that name is playing.
---@param name? number|string
---@return boolean
function class:PlayingSound(name) end

--- Plays a sound, under a name if it is to be stopped later.
---@param path? number|string
---@param name? number|string
---@param volume? any
---@param predicted? any
function class:PlaySound(path, name, volume, predicted) end

--- Plays a sound with parameters.
---@param path? number|string
---@param parameters? table<string, any>
---@param volume? any
---@param predicted? any
function class:PlaySoundWithParams(path, parameters, volume, predicted) end

--- Inert in Postern.
---@param mute? boolean
function class:SetMute(mute) end

--- Inert in Postern.
---@param name? number|string
---@param parameter? number|string
---@param value? any
function class:SetParameter(name, parameter, value) end

--- Inert in Postern.
---@param name? number|string
---@param volume? number
function class:SetVolume(name, volume) end

return class

---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The effects on the whole screen. The scripts add the methods for each effect.
---@class engine.PostProcessor
local class = {}

--- A handle for an effect.
--- Inert in Postern.
---@param shader? string
---@return number
function class:AddPostProcessEffect(shader) end

--- A handle for an effect's sampler.
--- Inert in Postern.
---@param ... any
---@return number
function class:AddSampler(...) end

--- A handle for a sampler that runs a shader.
--- Inert in Postern.
---@param ... any
---@return number
function class:AddSamplerEffect(...) end

--- A handle for a sampler of a texture.
--- Inert in Postern.
---@param texture? string
---@return number
function class:AddTextureSampler(texture) end

--- A handle for a shader's variable.
--- Inert in Postern.
---@param name? string
---@param size? number
---@return number
function class:AddUniformVariable(name, size) end

--- Always gives `true`.
--- Inert in Postern.
---@param effect? number
---@param enable? boolean
---@return boolean
function class:EnablePostProcessEffect(effect, enable) end

--- Inert in Postern.
---@param effect? number
function class:SetBasePostProcessEffect(effect) end

--- Inert in Postern.
---@param ... any
function class:SetBloomSamplerParams(...) end

--- Inert in Postern.
---@param sampler? number
function class:SetColourCubeSamplerEffect(sampler) end

--- Inert in Postern.
---@param effect? number
---@param ... number
function class:SetEffectUniformVariables(effect, ...) end

--- Always gives `true`.
--- Inert in Postern.
---@param effect? number
---@param other? number
---@return boolean
function class:SetPostProcessEffectAfter(effect, other) end

--- Always gives `true`.
--- Inert in Postern.
---@param effect? number
---@param other? number
---@return boolean
function class:SetPostProcessEffectBefore(effect, other) end

--- Inert in Postern.
---@param sampler? number
---@param ... number
function class:SetSamplerEffectFilter(sampler, ...) end

--- Inert in Postern.
---@param sampler? number
---@param ... any
function class:SetSamplerEffectState(sampler, ...) end

--- Inert in Postern.
---@param sampler? number
---@param texture? string
function class:SetTextureSampler(sampler, texture) end

--- Inert in Postern.
---@param sampler? number
---@param ... number
function class:SetTextureSamplerFilter(sampler, ...) end

--- Inert in Postern.
---@param sampler? number
---@param ... any
function class:SetTextureSamplerState(sampler, ...) end

--- Inert in Postern.
---@param uniform? number
---@param ... any
function class:SetUniformVariable(uniform, ...) end

return class

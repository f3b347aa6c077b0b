---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Several particle emitters, numbered from 0. No particle is ever alive.
---@class engine.VFXEffect
local class = {}

--- Inert in Postern.
---@param emitter? number
---@param lifetime? number
---@param ... number
function class:AddParticle(emitter, lifetime, ...) end

--- Inert in Postern.
---@param emitter? number
---@param lifetime? number
---@param ... number
function class:AddParticleUV(emitter, lifetime, ...) end

--- Inert in Postern.
---@param emitter? number
---@param lifetime? number
---@param ... number
function class:AddRotatingParticle(emitter, lifetime, ...) end

--- Inert in Postern.
---@param emitter? number
---@param lifetime? number
---@param ... number
function class:AddRotatingParticleUV(emitter, lifetime, ...) end

--- Inert in Postern.
---@param emitter? number
function class:ClearAllParticles(emitter) end

--- Inert in Postern.
---@param emitter? number
---@param enable? boolean
function class:EnableBloomPass(emitter, enable) end

--- Inert in Postern.
---@param emitter? number
---@param enable? boolean
function class:EnableDepthTest(emitter, enable) end

--- Inert in Postern.
---@param emitter? number
---@param enable? boolean
function class:EnableDepthWrite(emitter, enable) end

--- Inert in Postern.
---@param emitter? number
---@param seconds? number
function class:FastForward(emitter, seconds) end

--- Always gives `0`.
--- Inert in Postern.
---@param emitter? number
---@return number
function class:GetNumLiveParticles(emitter) end

--- Inert in Postern.
---@param count? number
function class:InitEmitters(count) end

--- Inert in Postern.
---@param emitter? number
---@param x? number
---@param y? number
---@param z? number
function class:SetAcceleration(emitter, x, y, z) end

--- Inert in Postern.
---@param emitter? number
---@param drag? number
function class:SetAngularDragCoefficient(emitter, drag) end

--- Inert in Postern.
---@param emitter? number
---@param mode? number
function class:SetBlendMode(emitter, mode) end

--- Inert in Postern.
---@param emitter? number
---@param envelope? number|string
function class:SetColourEnvelope(emitter, envelope) end

--- Inert in Postern.
---@param emitter? number
---@param drag? number
function class:SetDragCoefficient(emitter, drag) end

--- Inert in Postern.
---@param emitter? number
---@param follow? boolean
function class:SetFollowEmitter(emitter, follow) end

--- Inert in Postern.
---@param emitter? number
---@param enable? boolean
function class:SetGroundPhysics(emitter, enable) end

--- Inert in Postern.
---@param emitter? number
---@param trail? boolean
function class:SetIsTrailEmitter(emitter, trail) end

--- Inert in Postern.
---@param emitter? number
---@param kill? boolean
function class:SetKillOnEntityDeath(emitter, kill) end

--- Inert in Postern.
---@param emitter? number
---@param layer? number
function class:SetLayer(emitter, layer) end

--- Inert in Postern.
---@param emitter? number
---@param seconds? number
function class:SetMaxLifetime(emitter, seconds) end

--- Inert in Postern.
---@param emitter? number
---@param count? number
function class:SetMaxNumParticles(emitter, count) end

--- Inert in Postern.
---@param emitter? number
---@param radius? number
function class:SetRadius(emitter, radius) end

--- Inert in Postern.
---@param emitter? number
---@param texture? string
---@param shader? string
function class:SetRenderResources(emitter, texture, shader) end

--- Inert in Postern.
---@param emitter? number
---@param rotate? boolean
function class:SetRotateOnVelocity(emitter, rotate) end

--- Inert in Postern.
---@param emitter? number
---@param rotates? boolean
function class:SetRotationStatus(emitter, rotates) end

--- Inert in Postern.
---@param emitter? number
---@param envelope? number|string
function class:SetScaleEnvelope(emitter, envelope) end

--- Inert in Postern.
---@param emitter? number
---@param offset? number
function class:SetSortOffset(emitter, offset) end

--- Inert in Postern.
---@param emitter? number
---@param order? number
function class:SetSortOrder(emitter, order) end

--- Inert in Postern.
---@param emitter? number
---@param ... number
function class:SetSpawnVectors(emitter, ...) end

--- Inert in Postern.
---@param emitter? number
---@param width? number
---@param height? number
function class:SetUVFrameSize(emitter, width, height) end

--- Inert in Postern.
---@param emitter? number
---@param worldSpace? boolean
function class:SetWorldSpaceEmitter(emitter, worldSpace) end

return class

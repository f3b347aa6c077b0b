---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- One particle emitter. No particle is ever alive.
---@class engine.ParticleEmitter
local class = {}

--- Inert in Postern.
---@param lifetime? number
---@param ... number
function class:AddParticle(lifetime, ...) end

--- Inert in Postern.
---@param lifetime? number
---@param ... number
function class:AddParticleUV(lifetime, ...) end

--- Inert in Postern.
---@param lifetime? number
---@param ... number
function class:AddRotatingParticle(lifetime, ...) end

--- Inert in Postern.
---@param lifetime? number
---@param ... number
function class:AddRotatingParticleUV(lifetime, ...) end

--- Inert in Postern.
function class:ClearAllParticles() end

--- Inert in Postern.
---@param enable? boolean
function class:EnableBloomPass(enable) end

--- Inert in Postern.
---@param enable? boolean
function class:EnableDepthTest(enable) end

--- Inert in Postern.
---@param enable? boolean
function class:EnableDepthWrite(enable) end

--- Inert in Postern.
---@param seconds? number
function class:FastForward(seconds) end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetNumLiveParticles() end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetAcceleration(x, y, z) end

--- Inert in Postern.
---@param drag? number
function class:SetAngularDragCoefficient(drag) end

--- Inert in Postern.
---@param mode? number
function class:SetBlendMode(mode) end

--- Inert in Postern.
---@param envelope? number|string
function class:SetColourEnvelope(envelope) end

--- Inert in Postern.
---@param drag? number
function class:SetDragCoefficient(drag) end

--- Inert in Postern.
---@param follow? boolean
function class:SetFollowEmitter(follow) end

--- Inert in Postern.
---@param enable? boolean
function class:SetGroundPhysics(enable) end

--- Inert in Postern.
---@param trail? boolean
function class:SetIsTrailEmitter(trail) end

--- Inert in Postern.
---@param kill? boolean
function class:SetKillOnEntityDeath(kill) end

--- Inert in Postern.
---@param layer? number
function class:SetLayer(layer) end

--- Inert in Postern.
---@param seconds? number
function class:SetMaxLifetime(seconds) end

--- Inert in Postern.
---@param count? number
function class:SetMaxNumParticles(count) end

--- Inert in Postern.
---@param radius? number
function class:SetRadius(radius) end

--- Inert in Postern.
---@param texture? string
---@param shader? string
function class:SetRenderResources(texture, shader) end

--- Inert in Postern.
---@param rotate? boolean
function class:SetRotateOnVelocity(rotate) end

--- Inert in Postern.
---@param rotates? boolean
function class:SetRotationStatus(rotates) end

--- Inert in Postern.
---@param envelope? number|string
function class:SetScaleEnvelope(envelope) end

--- Inert in Postern.
---@param offset? number
function class:SetSortOffset(offset) end

--- Inert in Postern.
---@param order? number
function class:SetSortOrder(order) end

--- Inert in Postern.
---@param ... number
function class:SetSpawnVectors(...) end

--- Inert in Postern.
---@param width? number
---@param height? number
function class:SetUVFrameSize(width, height) end

--- Inert in Postern.
---@param worldSpace? boolean
function class:SetWorldSpaceEmitter(worldSpace) end

return class

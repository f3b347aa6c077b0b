---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A body that moves at its velocity, and falls when thrown. Nothing collides, and nothing slows it.
---@class engine.Physics
local class = {}

--- Always gives `false`.
--- Inert in Postern.
---@param x? number
---@param z? number
---@return boolean
function class:CheckGridOffset(x, z) end

--- Takes a group out of its mask.
---@param group number
function class:ClearCollidesWith(group) end

--- Empties its mask.
function class:ClearCollisionMask() end

--- Inert in Postern.
function class:ClearLocalCollisionMask() end

--- Goes back to the motor's velocity.
function class:ClearMotorVelOverride() end

--- Adds a group to its mask.
---@param group number
function class:CollidesWith(group) end

--- Inert in Postern.
---@param other? any
function class:ConstrainTo(other) end

--- The `COLLISION` group that it belongs to.
---@return number
function class:GetCollisionGroup() end

--- The sum of the groups that it would collide with.
---@return number
function class:GetCollisionMask() end

--- Its friction.
---@return number
function class:GetFriction() end

--- The height of its shape.
---@return number
function class:GetHeight() end

--- Its mass.
---@return number
function class:GetMass() end

--- The speed that drives it.
---@return number
function class:GetMotorSpeed() end

--- The velocity that drives it, relative to its heading.
---@return number
---@return number
---@return number
function class:GetMotorVel() end

--- The radius of its shape.
---@return number
function class:GetRadius() end

--- Its velocity in the world.
---@return number
---@return number
---@return number
function class:GetVelocity() end

--- Whether it may move.
---@return boolean
function class:IsActive() end

--- Inert in Postern.
---@param other? any
function class:P2PConstrainTo(other) end

--- Lets it move, or holds it still.
---@param active? any
function class:SetActive(active) end

--- Shapes it as a capsule.
---@param radius number
---@param height? number
function class:SetCapsule(radius, height) end

--- Inert in Postern.
---@param collides? boolean
function class:SetCollides(collides) end

--- Stores the function in `PhysicsCollisionCallbacks`, where `OnPhysicsCollision` finds it.
---@param callback? function
function class:SetCollisionCallback(callback) end

--- Inert in Postern.
---@param group number
function class:SetCollisionGroup(group) end

--- Names all the groups that it would collide with.
---@param ... number
function class:SetCollisionMask(...) end

--- Shapes it as a cylinder.
---@param radius number
---@param height? number
function class:SetCylinder(radius, height) end

--- Inert in Postern.
---@param damping number
function class:SetDamping(damping) end

--- Inert in Postern.
---@param keep? boolean
function class:SetDontRemoveOnSleep(keep) end

--- Inert in Postern.
---@param friction number
function class:SetFriction(friction) end

--- Inert in Postern.
---@param ... number
function class:SetLocalCollisionMask(...) end

--- Inert in Postern.
---@param mass number
function class:SetMass(mass) end

--- Drives it at a velocity relative to its heading, with x forward.
---@param x number
---@param y number
---@param z number
function class:SetMotorVel(x, y, z) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetMotorVelExternal(x, y, z) end

--- Drives it at this velocity in place of the motor's.
---@param x number
---@param y number
---@param z number
function class:SetMotorVelOverride(x, y, z) end

--- Inert in Postern.
---@param ... number
function class:SetP2PConstrainPivots(...) end

--- Inert in Postern.
---@param restitution number
function class:SetRestitution(restitution) end

--- Shapes it as a sphere.
---@param radius number
function class:SetSphere(radius) end

--- Inert in Postern.
---@param massless? boolean
function class:SetTempMass0(massless) end

--- Inert in Postern.
---@param triangles? any
function class:SetTriangleMesh(triangles) end

--- Throws it. It stops when it lands.
---@param x number
---@param y number
---@param z number
function class:SetVel(x, y, z) end

--- Ends all its motion.
function class:Stop() end

--- Moves it at once.
---@param x number
---@param y number
---@param z number
function class:Teleport(x, y, z) end

--- Moves it at once by an offset.
---@param x number
---@param y number
---@param z number
function class:TeleportOffset(x, y, z) end

--- The same as `Teleport`.
---@param x number
---@param y number
---@param z number
function class:TeleportRespectingInterpolation(x, y, z) end

--- Inert in Postern.
function class:TEMPHACK_DisableSleepDeactivation() end

return class

---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Calls the update function of each particle emitter that is awake, after every tick.
---@class EmitterManagerClass
---@field awakeEmitters { limitedLifetimes: table<EntityScript, Emitter>, infiniteLifetimes: table<EntityScript, Emitter> }
---@field sleepingEmitters { limitedLifetimes: table<EntityScript, Emitter>, infiniteLifetimes: table<EntityScript, Emitter> }
---@field [any] any
---@overload fun(): EmitterManagerClass
local class = {}

--- Starts an emitter. With a `lifetime`, `inst` is removed after that many seconds.
---@param inst EntityScript
---@param lifetime? number
---@param updateFunc fun()
function class:AddEmitter(inst, lifetime, updateFunc) end

--- Stops updating an emitter. Its lifetime goes on running out.
---@param inst EntityScript
function class:Hibernate(inst) end

--- Runs one tick.
function class:PostUpdate() end

--- Stops an emitter.
---@param inst EntityScript
function class:RemoveEmitter(inst) end

--- Undoes `Hibernate`.
---@param inst EntityScript
function class:Wake(inst) end

return class

---@meta components/petleash
-- Written by `npm run docs`, from the declarations in bindings/.

--- Keeps pets, which follow their owner and are saved and removed with it.
---@class PetLeash: Component
---@field _onremovepet (fun(pet: EntityScript))
---@field maxpets number
---@field numpets number
---@field ondespawnfn? (fun(inst: EntityScript, pet: EntityScript)) # Removes a pet, in place of removing it at once.
---@field onpetremoved? (fun(inst: EntityScript, pet: EntityScript))
---@field onspawnfn? (fun(inst: EntityScript, pet: EntityScript))
---@field petprefab? string
---@field pets table<EntityScript, EntityScript> # Each pet, under itself.
---@field [any] any
---@overload fun(inst: EntityScript): PetLeash
local class = {}

--- Takes an entity as a pet, if there is room.
---@param pet EntityScript
---@return boolean
function class:AttachPet(pet) end

--- Removes all its pets.
function class:DespawnAllPets() end

--- Removes a pet.
---@param pet EntityScript
function class:DespawnPet(pet) end

--- Lets a pet go, and leaves it in the world.
---@param pet EntityScript
function class:DetachPet(pet) end

--- How many pets it may have.
---@return number
function class:GetMaxPets() end

--- How many pets it has.
---@return number
function class:GetNumPets() end

--- Its pets, each under itself.
---@return table<EntityScript, EntityScript>
function class:GetPets() end

--- Whether any pet has a tag.
---@param tag string
---@return boolean
function class:HasPetWithTag(tag) end

--- Whether it may have no more.
---@return boolean
function class:IsFull() end

--- Whether an entity is its pet.
---@param pet? EntityScript
---@return boolean
function class:IsPet(pet) end

--- Restores what `OnSave` gave.
---@param data? { pets?: any[] }
function class:OnLoad(data) end

--- The same as `DespawnAllPets`.
function class:OnRemoveEntity() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { pets: any[] }|nil
function class:OnSave() end

--- Sets how many pets it may have.
---@param count number
function class:SetMaxPets(count) end

--- Sets what removes a pet.
---@param fn? fun(inst: EntityScript, pet: EntityScript)
function class:SetOnDespawnFn(fn) end

--- Sets what is called when a pet has been removed.
---@param fn? fun(inst: EntityScript, pet: EntityScript)
function class:SetOnRemovedFn(fn) end

--- Sets what is called with each new or loaded pet.
---@param fn? fun(inst: EntityScript, pet: EntityScript)
function class:SetOnSpawnFn(fn) end

--- Sets the prefab of its pets.
---@param prefab? string
function class:SetPetPrefab(prefab) end

--- Makes a pet at a point and gives it, unless it is full.
---@param x number
---@param y number
---@param z number
---@param prefab? string
---@return EntityScript|nil
function class:SpawnPetAt(x, y, z, prefab) end

return class

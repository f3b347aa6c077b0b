---@meta components/unwrappable
-- Written by `npm run docs`, from the declarations in bindings/.

--- A bundle, which holds the save records of items and spawns them again when opened.
---@class Unwrappable: Component
---@field canbeunwrapped boolean # It is tagged `unwrappable` while this is true.
---@field itemdata? { prefab: string, skinname?: string, skin_id: any, data: nil }[]
---@field onunwrappedfn? (fun(inst: EntityScript, at: Vector3, doer?: EntityScript))
---@field onwrappedfn? (fun(inst: EntityScript, count: number, doer?: EntityScript))
---@field origin? string # The session in which it was wrapped.
---@field peekcontainer? string
---@field unwrapdelayfn? (fun(inst: EntityScript, doer?: EntityScript): number|nil)
---@field [any] any
---@overload fun(inst: EntityScript): Unwrappable
local class = {}

--- Restores what `OnSave` gave.
---@param data { items?: { prefab: string, skinname?: string, skin_id: any, data: nil }[], origin?: string }
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { items: { prefab: string, skinname?: string, skin_id: any, data: nil }[], origin?: string }|nil
function class:OnSave() end

--- Sets what runs when it has been opened.
---@param fn? fun(inst: EntityScript, at: Vector3, doer?: EntityScript)
function class:SetOnUnwrappedFn(fn) end

--- Sets what runs when it is filled or loaded.
---@param fn? fun(inst: EntityScript, count: number, doer?: EntityScript)
function class:SetOnWrappedFn(fn) end

--- Sets the container prefab that shows what is inside, and tags it `canpeek`.
---@param prefab? string
function class:SetPeekContainer(prefab) end

--- Sets what gives the seconds that it takes to open.
---@param fn? (fun(inst: EntityScript, doer?: EntityScript): number|nil)
function class:SetUnwrapDelayFn(fn) end

--- Drops what is inside, after the delay unless `now`. Pushes `unwrapped`.
---@param doer? EntityScript
---@param now? any
function class:Unwrap(doer, now) end

--- Records entities, which the caller then removes, or new ones of the prefabs named.
---@param contents (EntityScript|string)[]
---@param doer? EntityScript
function class:WrapItems(contents, doer) end

return class

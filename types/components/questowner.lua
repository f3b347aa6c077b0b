---@meta components/questowner
-- Written by `npm run docs`, from the declarations in bindings/.

--- Offers a quest, which can be begun, abandoned and completed.
---@class QuestOwner: Component
---@field CanAbandonFn? (fun(inst: EntityScript, doer?: EntityScript): any) # Answers `CanAbandonQuest`.
---@field CanBeginFn? (fun(inst: EntityScript, doer?: EntityScript): any) # Answers `CanBeginQuest`.
---@field on_abandon_quest? (fun(inst: EntityScript, doer?: EntityScript): any)
---@field on_begin_quest? (fun(inst: EntityScript, doer?: EntityScript): any)
---@field on_complete_quest? (fun(inst: EntityScript))
---@field questcomplete boolean # Whether the quest is done. The tag of that name follows it.
---@field questing boolean # Whether the quest is under way. The tag of that name follows it.
---@field [any] any
---@overload fun(inst: EntityScript): QuestOwner
local class = {}

--- Ends the quest unless the abandon callback refuses. It gives nil if none is under way.
---@param doer? EntityScript
---@return any
---@return any
function class:AbandonQuest(doer) end

--- Clears `questcomplete`, and lets the begin callback set `questing`. With no callback, nothing begins.
---@param doer? EntityScript
---@return boolean
---@return any
function class:BeginQuest(doer) end

--- What `CanAbandonFn` gives, or true. `AbandonQuest` does not ask.
---@param doer? EntityScript
---@return any
function class:CanAbandonQuest(doer) end

--- What `CanBeginFn` gives, or true. `BeginQuest` does not ask.
---@param doer? EntityScript
---@return any ...
function class:CanBeginQuest(doer) end

--- Marks the quest done, whether or not it was under way.
function class:CompleteQuest() end

--- Restores what `OnSave` gave.
---@param data? { questing?: boolean, questcomplete?: boolean }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { questing: boolean, questcomplete: boolean }
function class:OnSave() end

--- Sets what decides whether the quest is abandoned.
---@param fn? (fun(inst: EntityScript, doer?: EntityScript): any)
function class:SetOnAbandonQuest(fn) end

--- Sets what decides whether the quest begins.
---@param fn? (fun(inst: EntityScript, doer?: EntityScript): any)
function class:SetOnBeginQuest(fn) end

--- Sets what runs when the quest is completed.
---@param fn? fun(inst: EntityScript)
function class:SetOnCompleteQuest(fn) end

return class

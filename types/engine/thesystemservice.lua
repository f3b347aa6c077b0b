---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheSystemService`: the platform's storage and dialogs.
---@class engine.TheSystemService
local class = {}

--- Inert in Postern.
function class:AdjustDisplaySafeArea() end

--- Inert in Postern.
function class:ClearLastOperation() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:DidBugReportSucceed() end

--- Inert in Postern.
---@param enable? boolean
function class:EnableAutosave(enable) end

--- Inert in Postern.
---@param enable? boolean
function class:EnableStorage(enable) end

--- Inert in Postern.
---@param pack? any
function class:GotoSkinDLCStorePage(pack) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsAutosaveEnabled() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsBugReportRunning() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsDisplaySafeAreaAdjusted() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:IsStorageAvailable() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:IsStorageEnabled() end

--- Inert in Postern.
---@param stalling? boolean
function class:SetStalling(stalling) end

--- Inert in Postern.
---@param ... any
function class:StopDedicatedServers(...) end

return class

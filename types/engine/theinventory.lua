---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheInventory`: the user's skins, of which there are none.
---@class engine.TheInventory
local class = {}

--- Inert in Postern.
---@param key? number|string
function class:AddCookBookKey(key) end

--- Inert in Postern.
---@param ... any
function class:AddEmoji(...) end

--- Inert in Postern.
---@param item? number|string
function class:AddFreeItemForEveryone(item) end

--- Inert in Postern.
---@param key? number|string
function class:AddGenericKVKey(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddPlantRegistryKey(key) end

--- Inert in Postern.
---@param ... any
function class:AddRestrictedBuildFromLua(...) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook0Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook10Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook11Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook12Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook13Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook14Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook15Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook1Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook2Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook3Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook4Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook5Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook6Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook7Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook8Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddScrapbook9Key(key) end

--- Inert in Postern.
---@param key? number|string
function class:AddSkillTreeKey(key) end

--- Inert in Postern.
---@param ... any
function class:AddSkinDLCInput(...) end

--- Inert in Postern.
---@param ... any
function class:AddSkinLinkInput(...) end

--- Inert in Postern.
---@param ... any
function class:AddSkinSetInput(...) end

--- Inert in Postern.
function class:CancelGetAllItems() end

--- Always gives `false`.
--- Inert in Postern.
---@param userid? number|string
---@param item? number|string
---@return boolean
function class:CheckClientOwnership(userid, item) end

--- Always gives `false`.
--- Inert in Postern.
---@param item? number|string
---@return boolean
function class:CheckOwnership(item) end

--- Always gives `false`.
--- Inert in Postern.
---@param item? number|string
---@return boolean
function class:CheckOwnershipGetLatest(item) end

--- Inert in Postern.
function class:ClearSkinsDataset() end

--- Inert in Postern.
---@param item? number|string
function class:Debug_ForceHeartbeatGift(item) end

--- Inert in Postern.
---@param item? number|string
function class:Debug_LocalGift(item) end

--- Inert in Postern.
function class:ForceLoadOfflineCache() end

--- Always gives `{…}`.
--- Inert in Postern.
---@param ... any
---@return table<string, any>
function class:GetAllUnlockedAchievements(...) end

--- Inert in Postern.
---@return any
function class:GetAutoBoxItem() end

--- Always gives `0`.
--- Inert in Postern.
---@param userid? number|string
---@return number
function class:GetClientGiftCount(userid) end

--- Always gives `{…}`.
--- Inert in Postern.
---@param userid? number|string
---@return table<string, any>
function class:GetClientUnlockableItems(userid) end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetCurrencyAmount() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>
function class:GetFullInventory() end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetKleiPointsAmount() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>
function class:GetLocalCookBook() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>
function class:GetLocalGenericKV() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>
function class:GetLocalPlantRegistry() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>
function class:GetLocalSkillTree() end

--- Always gives `0`.
--- Inert in Postern.
---@param item? number|string
---@return number
function class:GetOwnedItemCount(item) end

--- Always gives `0`.
--- Inert in Postern.
---@param item? number|string
---@return number
function class:GetOwnedItemCountForCommerce(item) end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>
function class:GetUnlockableItems() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>
function class:GetUnopenedEntitlementItems() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>
function class:GetUnopenedItems() end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetVirtualIAPCurrencyAmount() end

--- Always gives `0`.
--- Inert in Postern.
---@param ... any
---@return number
function class:GetWXP(...) end

--- Always gives `0`.
--- Inert in Postern.
---@param ... any
---@return number
function class:GetWXPLevel(...) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:HasDownloadedInventory() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:HasSupportForOfflineSkins() end

--- Always gives `false`.
--- Inert in Postern.
---@param ... any
---@return boolean
function class:IsAchievementUnlocked(...) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsDownloadingInventory() end

--- Inert in Postern.
---@param skin? any
---@return any
function class:LookupSkinname(skin) end

--- Inert in Postern.
function class:RefreshDLCSkinOwnership() end

--- Inert in Postern.
---@param ... any
function class:SetAchievementTempUnlocked(...) end

--- Inert in Postern.
---@param key? number|string
---@param value? any
function class:SetCookBookValue(key, value) end

--- Inert in Postern.
---@param key? number|string
---@param value? any
function class:SetGenericKVValue(key, value) end

--- Inert in Postern.
---@param item? any
function class:SetItemOpened(item) end

--- Inert in Postern.
---@param items? any
function class:SetLocalVanityItems(items) end

--- Inert in Postern.
---@param key? number|string
---@param value? any
function class:SetPlantRegistryValue(key, value) end

--- Inert in Postern.
---@param key? number|string
---@param value? any
function class:SetSkillTreeValue(key, value) end

--- Inert in Postern.
---@param ... any
function class:SetStorageValueMulti(...) end

--- Inert in Postern.
function class:StartGetAllItems() end

--- Inert in Postern.
---@param signature? number|string
function class:ValidateWithSignature(signature) end

return class

---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Something that an entity can do. `ACTIONS` holds them all, and `AddAction` adds one.
---@class Action
---@field arrivedist? number
---@field canforce? boolean
---@field code number # Its number on the network, within its mod.
---@field customarrivecheck? (fun(doer: EntityScript, dest: Dest): any)
---@field disable_platform_hopping? boolean
---@field distance? number # How near the doer must get.
---@field do_not_locomote? boolean
---@field encumbered_valid boolean
---@field extra_arrive_dist? (fun(doer: EntityScript, dest?: Dest, act?: BufferedAction): number)
---@field fn (fun(act: BufferedAction): any) # Does it, and gives whether that worked and the reason if not.
---@field ghost_exclusive boolean
---@field ghost_valid boolean
---@field id string
---@field instant boolean # Whether it is done at once, with no walk and no state.
---@field mindistance? number
---@field mod_name? string
---@field mount_valid boolean
---@field pre_action_cb? (fun(act: BufferedAction))
---@field priority number # Of the actions on offer, the highest wins.
---@field rangecheckfn? (fun(doer: EntityScript, target?: EntityScript): any)
---@field rmb? boolean
---@field silent_fail? boolean
---@field silent_generic_fail? boolean
---@field skip_locomotor_facing? boolean
---@field str any # What the player reads: a text, or texts by the key that `strfn` gives.
---@field strfn? (fun(act: BufferedAction): any) # Picks the key of `str` to show.
---@field stroverridefn? (fun(act: BufferedAction): any)
---@field theme_music? string
---@field theme_music_fn? (fun(act: BufferedAction): any)
---@field validfn? (fun(act: BufferedAction): any) # Whether it can still be done.
---@field [any] any
---@overload fun(data?: any, ...: any): Action
local class = {}

return class

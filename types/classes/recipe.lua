---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- How to craft something. Making one adds it to `AllRecipes`. One with no `tab` is only for taking things apart.
---@class Recipe
---@field always_allow_buffered_placer? boolean
---@field atlas? string
---@field build_distance number
---@field build_mode number
---@field builder_skill? string
---@field builder_tag? string # The tag that its builder must have.
---@field canbuild any # Has the last word on whether it can be built, and may give a reason.
---@field character_ingredients Ingredient[] # The health and sanity that it costs.
---@field chooseskin? string
---@field dropitem? boolean # Whether the product falls to the ground.
---@field forward_ingredients? string[]
---@field image string
---@field imagefn any
---@field ingredients Ingredient[] # The items that it costs.
---@field is_deconstruction_recipe boolean
---@field level table<string, number> # The knowledge that it takes to learn.
---@field manufactured? boolean # Whether the station makes the product, in its `onactivate`.
---@field min_spacing number
---@field name string
---@field no_builder_skill? string
---@field no_builder_tag? string
---@field nounlock boolean # Whether it can never be learned, and so needs its station each time.
---@field numtogive number
---@field override_numtogive_fn? (fun(recipe: Recipe, builder: EntityScript): number|nil)
---@field placer? string # The prefab that shows where a structure will go.
---@field product string # The prefab that it makes.
---@field require_special_event? string
---@field rpc_id number # How a client names it to the server.
---@field sg_state any
---@field sortkey number
---@field tab any
---@field tech_ingredients Ingredient[] # What the crafting station must hold.
---@field testfn? (fun(point: table, rotation?: number): any)
---@field unlocks_from_skin any
---@field [any] any
---@overload fun(name?: any, ingredients?: any, tab?: any, level?: any, placer?: any, ...: any): Recipe
local class = {}

--- The atlas that has its image.
---@return string
function class:GetAtlas() end

--- Gives it an id that does not depend on the order in which mods load.
function class:SetModRPCID() end

return class

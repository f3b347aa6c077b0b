---@meta postern
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.postern
---@field [any] any
local module = {}

--- Adds and returns a player, by default Wilson at the origin. The first is the local one.
---@param prefab? string
---@param x? number
---@param z? number
---@return EntityScript
function module.addplayer(prefab, x, z) end

--- Runs that much game time, to the nearest tick.
---@param seconds number
function module.advance(seconds) end

--- Lists the animations played, each with `inst`, `name`, `loop` and `time`.
---@param inst? EntityScript
---@param name? string
---@return table<string, any>[]
function module.animations(inst, name) end

--- Points the mouse as `hover` does, then presses and releases its left button.
---@param target? any
---@param z? number
function module.click(target, z) end

--- In a spec, sets the mod's options for the rest of the file, block or test, which starts again in a fresh game.
---@param options table<string, any>
function module.configure(options) end

--- Connects and returns a client, whose player is by default Wilson at the origin.
---@param prefab? string
---@param x? number
---@param z? number
---@return table<string, any>
function module.connect(prefab, x, z) end

--- Lists the events pushed, oldest first, each with `inst`, `name`, `data` and `time`. Either filter may be nil.
---@param inst? EntityScript
---@param name? string
---@return table<string, any>[]
function module.events(inst, name) end

--- Returns the oldest entity of a prefab, or nil.
---@param prefab string
---@return EntityScript|nil
function module.find(prefab) end

--- The first widget whose name, text or texture is `label`, by default on the top screen.
---@param label string
---@param root? Widget
---@return Widget|nil
function module.findwidget(label, root) end

--- Points the mouse at a widget, an entity, a point `x, z` on the ground, or nothing. It then runs one tick.
---@param target? any
---@param z? number
function module.hover(target, z) end

--- Answers web requests. The handler gets the URL, method and body, and returns a body and a status, or nil to fail.
---@param handler? (fun(url: string, method: string, body?: string): any)
function module.onquery(handler) end

--- Has a player walk up and do an action, and returns whether it succeeded, and any reason why not. `details` is the target, or a table of `target`, `item`, `x`, `z`, `recipe` and `timeout`.
---@param player EntityScript
---@param action any
---@param details? table<string, any>
---@return boolean
---@return any
function module.perform(player, action, details) end

--- Presses and releases a `CONTROL_…`. With `down`, it only holds it or lets it go.
---@param control number
---@param down? boolean
function module.presscontrol(control, down) end

--- Presses and releases a key, given as a `KEY_` constant or by name. With `down`, it is `setkey`.
---@param key any
---@param down? boolean
function module.presskey(key, down) end

--- Saves the game, and returns a second one that is loaded from the save, with any of the mod's options changed.
---@param options? table<string, any>
---@return table<string, any>
function module.reload(options) end

--- Likewise with the right button.
---@param target? any
---@param z? number
function module.rightclick(target, z) end

--- Holds a key down, or lets it go.
---@param key any
---@param down boolean
function module.setkey(key, down) end

--- Starts a phase of the day: day, dusk or night.
---@param phase string
function module.setphase(phase) end

--- Starts a season: autumn, winter, spring or summer.
---@param season string
function module.setseason(season) end

--- Sets the world's temperature, and holds it there.
---@param degrees number
function module.settemperature(degrees) end

--- Lists the sounds played, each with `inst`, `name`, `channel` and `time`.
---@param inst? EntityScript
---@param name? string
---@return table<string, any>[]
function module.sounds(inst, name) end

--- Spawns a prefab at a point, by default the origin, and returns it. It is an error if there is no such prefab.
---@param prefab string
---@param x? number
---@param z? number
---@return EntityScript
function module.spawn(prefab, x, z) end

--- Runs that many ticks, or one.
---@param ticks? number
function module.step(ticks) end

--- Types text, one character at a time.
---@param text string
function module.typetext(text) end

--- Steps until the function returns a true value, and returns the seconds that took. It is an error if `timeout` seconds, or 60, pass first.
---@param condition (fun(): any)
---@param timeout? number
---@return number
function module.waituntil(condition, timeout) end

--- A copy of a widget's tree as plain tables. By default it is that of the top screen.
---@param root? Widget
---@return WidgetDescription
function module.widgettree(root) end

return module

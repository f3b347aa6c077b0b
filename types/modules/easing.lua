---@meta easing
-- Written by `npm run docs`, from the declarations in bindings/.

--- The module `easing`: `linear`, and `in`, `out`, `inOut` and `outIn` of each family of curves.
---@class module.easing
---@field [any] any
local module = {}

---@param ... any
---@return any
function module.inBack(...) end

---@param ... any
---@return any
function module.inBounce(...) end

---@param ... any
---@return any
function module.inCirc(...) end

---@param ... any
---@return any
function module.inCubic(...) end

---@param ... any
---@return any
function module.inElastic(...) end

---@param ... any
---@return any
function module.inExpo(...) end

---@param ... any
---@return any
function module.inOutBack(...) end

---@param ... any
---@return any
function module.inOutBounce(...) end

---@param ... any
---@return any
function module.inOutCirc(...) end

---@param ... any
---@return any
function module.inOutCubic(...) end

---@param ... any
---@return any
function module.inOutElastic(...) end

---@param ... any
---@return any
function module.inOutExpo(...) end

---@param ... any
---@return any
function module.inOutQuad(...) end

---@param ... any
---@return any
function module.inOutQuart(...) end

---@param ... any
---@return any
function module.inOutQuint(...) end

---@param ... any
---@return any
function module.inOutSine(...) end

---@param ... any
---@return any
function module.inQuad(...) end

---@param ... any
---@return any
function module.inQuart(...) end

---@param ... any
---@return any
function module.inQuint(...) end

---@param ... any
---@return any
function module.inSine(...) end

---@param ... any
---@return any
function module.linear(...) end

---@param ... any
---@return any
function module.outBack(...) end

---@param ... any
---@return any
function module.outBounce(...) end

---@param ... any
---@return any
function module.outCirc(...) end

---@param ... any
---@return any
function module.outCubic(...) end

---@param ... any
---@return any
function module.outElastic(...) end

---@param ... any
---@return any
function module.outExpo(...) end

---@param ... any
---@return any
function module.outInBack(...) end

---@param ... any
---@return any
function module.outInBounce(...) end

---@param ... any
---@return any
function module.outInCirc(...) end

---@param ... any
---@return any
function module.outInCubic(...) end

---@param ... any
---@return any
function module.outInElastic(...) end

---@param ... any
---@return any
function module.outInExpo(...) end

---@param ... any
---@return any
function module.outInQuad(...) end

---@param ... any
---@return any
function module.outInQuart(...) end

---@param ... any
---@return any
function module.outInQuint(...) end

---@param ... any
---@return any
function module.outInSine(...) end

---@param ... any
---@return any
function module.outQuad(...) end

---@param ... any
---@return any
function module.outQuart(...) end

---@param ... any
---@return any
function module.outQuint(...) end

---@param ... any
---@return any
function module.outSine(...) end

return module

-- A source's listeners are read as they change: one added is called at once, and one removed shifts the rest.
local cam = TheCamera
local function named(name) return function() print(name) end end
local function once() print("once") cam:RemoveListener("source", once) end
for _, fn in ipairs({ once, named("second"), named("third") }) do cam:AddListener("source", fn) end
cam:UpdateListeners(0)
cam:UpdateListeners(0)
cam:RemoveListener("source")
cam:AddListener("source", function() cam:AddListener("source", named("added")) end)
cam:UpdateListeners(0)

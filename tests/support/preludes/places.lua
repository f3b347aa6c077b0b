-- Helpers for scenarios about positions.
local function show(label, ...)
    local parts = { label }
    for i = 1, select("#", ...) do
        local value = select(i, ...)
        parts[i + 1] = type(value) == "number" and ("%.4f"):format(value + 1e-7) or tostring(value)
    end
    print(table.concat(parts, " "))
end
local function place(x, z, y)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.Transform:SetPosition(x, y or 0, z)
    return inst
end

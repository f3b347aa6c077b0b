-- Arithmetic and lists: flood fills of a grid with walls.
local SIZE, walls, total = 120, {}, 0
for cell = 1, SIZE * SIZE do walls[cell] = cell * cell % 11 == 3 end

local steps = { 1, -1, SIZE, -SIZE }
for start = 1, 60 do
    local distances, queue, head = {}, { start * 200 }, 1
    for cell = 1, #walls do distances[cell] = false end
    distances[queue[1]] = 0
    while queue[head] do
        local cell = queue[head]
        for _, step in ipairs(steps) do
            local near = cell + step
            if distances[near] == false and not walls[near] then
                distances[near] = distances[cell] + 1
                queue[#queue + 1] = near
            end
        end
        head = head + 1
    end
    total = total + distances[queue[#queue]]
end
print(total)

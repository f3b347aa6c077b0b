-- Prints the animation, facing and sounds of each effect that plays one fixed animation.
local lines = {}
for _, fx in pairs(require("fx")) do
    if type(fx.anim) == "string" and fx.bank and not fx.nameoverride and not fx.description then
        local faces = fx.twofaced and "Two" or fx.eightfaced and "Eight" or fx.sixfaced and "Six" or fx.nofaced and "" or "Four"
        local row = { fx.bank, fx.build, fx.anim, faces }
        row[#row + 1] = fx.sound
        row[#row + 1] = fx.sound2
        lines[fx.name] = ('  "%s": ["%s"]'):format(fx.name, table.concat(row, '", "'))
    end
end
local sorted = {}
for _, line in pairs(lines) do sorted[#sorted + 1] = line end
table.sort(sorted)
print("{\n" .. table.concat(sorted, ",\n") .. "\n}")

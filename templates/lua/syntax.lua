-- Prints the first syntax error of each file named, without running any.
for _, name in ipairs(arg) do
    local _, problem = loadfile(name, "t")
    -- Lua shortens a long name, and gives some errors no place.
    if problem then print(name .. ":" .. (problem:match(":(%d+: .*)") or "1: " .. problem)) end
end

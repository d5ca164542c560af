-- The least item for a sign of -1, and the greatest for 1.
local function _extreme(items, sign, compare)
  local found = assert(items[1], "an empty array has no least or greatest item")
  for _, item in ipairs(items) do
    if compare(item, found) == sign then found = item end
  end
  return found
end

-- From 2^63 the result is a string of digits.
local function _truncate(value)
  if not (value >= -2 ^ 63 and value < 2 ^ 64) then error(value .. " is no integer of 64 bits", 2) end
  if value >= 2 ^ 63 then return ("%.0f"):format(value) end
  return value > 0 and math.floor(value) or math.ceil(value)
end

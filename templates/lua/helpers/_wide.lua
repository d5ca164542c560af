-- The bits of an unsigned integer as its value: an integer below 2^63, and a string of digits from there.
local function _wide(bits)
  if bits >= 0 then return bits end
  local tens = (bits >> 1) // 5
  return tens .. (bits - tens * 10)
end

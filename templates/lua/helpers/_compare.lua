-- Compares integers that are strings of digits from 2^63.
local function _compare(a, b)
  if type(a) ~= type(b) then return type(a) == "string" and 1 or -1 end
  return a == b and 0 or _bits(a) < _bits(b) and -1 or 1
end

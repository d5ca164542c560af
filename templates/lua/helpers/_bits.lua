-- The low 64 bits of an integer, or of a string of digits.
local function _bits(number)
  if type(number) ~= "string" then return number end
  return tonumber(number:sub(1, -2)) * 10 + tonumber(number:sub(-1))
end

-- From 2^63 the result is a string of digits.
local function _to_integer(text, radix)
  local sign, digits = text:lower():match("^%s*([-+]?)(%w+)%s*$")
  local prefix = radix == 16 and "^0x" or radix == 8 and "^0o" or radix == 2 and "^0b" or "^"
  digits = (digits or ""):gsub(prefix, "")
  local value = tonumber(digits, radix) or error(("%q is not a number"):format(text), 2)
  if #digits <= 12 then return sign == "-" and -value or value end
  value = 0
  for digit in digits:gmatch(".") do
    value = _exact(_exact(value, "*", radix), sign == "-" and "-" or "+", tonumber(digit, radix))
  end
  return value
end

-- Applies an operator to integers from -2^63 to 2^64 - 1, which are strings of digits from 2^63.
local function _exact(a, operator, b)
  local x, y, p, q = _bits(a), _bits(b), tonumber(a) + 0.0, tonumber(b) + 0.0
  -- The bits of the result are exact, and a float near it tells which number they stand for.
  local bits, near, is_negative
  if operator == "+" then bits, near = x + y, p + q
  elseif operator == "-" then bits, near = x - y, p - q
  elseif operator == "*" then bits, near = x * y, p * q
  elseif operator == "<<" then bits, near = x << y, p * 2 ^ math.min(y, 65)
  elseif operator == ">>" then bits, near = p < 0 and ~(~x >> y) or x >> y, p / 2 ^ y
  elseif operator == "&" then bits, is_negative = x & y, p < 0 and q < 0
  elseif operator == "|" then bits, is_negative = x | y, p < 0 or q < 0
  elseif operator == "^" then bits, is_negative = x ~ y, (p < 0) ~= (q < 0)
  else
    bits = _divide_unsigned(p < 0 and -x or x, q < 0 and -y or y)
    if (p < 0) ~= (q < 0) then bits = -bits * y == x and -bits or ~bits end
    if operator == "/" then near = p / q else bits, is_negative = x - bits * y, q < 0 and x ~= bits * y end
  end
  local result = (is_negative or near and near < 2 ^ 62) and bits or _wide(bits)
  if is_negative and bits >= 0 or near and math.abs(near - tonumber(result)) > 2 ^ 32 then
    error("an integer does not fit 64 bits", 2)
  end
  return result
end

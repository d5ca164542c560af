local function _modulo_unsigned(a, b)
  return a - _divide_unsigned(a, b) * b
end

-- A negative end counts from the end of the text.
local function _substring(text, from, to)
  local length = utf8.len(text) or error("a string is not valid text", 2)
  from, to = from < 0 and math.max(from + length, 0) or from, to < 0 and to + length or math.min(to, length)
  return from < to and text:sub(utf8.offset(text, from + 1), utf8.offset(text, to + 1) - 1) or ""
end

local function _reverse(text)
  return (text:gsub(utf8.charpattern, string.reverse):reverse())
end

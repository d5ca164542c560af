/** Where the character after the one at `offset` starts, in UTF-8. */
inline std::size_t ksy_next(const std::string& text, std::size_t offset) {
    do offset++;
    while (offset < text.size() && (text[offset] & 0xc0) == 0x80);
    return offset;
}

/** `iconv` holds a letter back until it has seen that no accent follows, so each byte gets a NUL after it. */
inline std::string ksy_decode_apart(const std::string& bytes, const char* encoding) {
    std::string spaced(bytes.size() * 2, '\0'), result;
    for (std::size_t i = 0; i < bytes.size(); i++) spaced[i * 2] = bytes[i];
    const std::string text = kaitai::kstream::bytes_to_str(spaced, encoding);
    for (std::size_t at = 0; at < text.size(); at = ksy_next(text, at) + 1) result.append(text, at, ksy_next(text, at) - at);
    return result;
}

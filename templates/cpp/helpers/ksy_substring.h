/** Where a character starts. A negative index counts from the end. */
inline std::size_t ksy_offset(const std::string& text, int64_t index) {
    std::size_t at = 0;
    if (index < 0) index += static_cast<int64_t>(ksy_length(text));
    for (; index > 0 && at < text.size(); index--) at = ksy_next(text, at);
    return at;
}

inline std::string ksy_substring(const std::string& text, int64_t from, int64_t to) {
    const std::size_t start = ksy_offset(text, from), end = ksy_offset(text, to);
    return start < end ? text.substr(start, end - start) : std::string();
}

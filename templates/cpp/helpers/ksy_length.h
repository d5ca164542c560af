inline std::size_t ksy_length(const std::string& text) {
    std::size_t count = 0;
    for (std::size_t at = 0; at < text.size(); at = ksy_next(text, at)) count++;
    return count;
}

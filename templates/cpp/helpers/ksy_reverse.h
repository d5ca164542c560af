inline std::string ksy_reverse(const std::string& text) {
    std::string result(text);
    for (std::size_t at = 0, end; at < text.size(); at = end) {
        end = ksy_next(text, at);
        result.replace(text.size() - end, end - at, text, at, end - at);
    }
    return result;
}

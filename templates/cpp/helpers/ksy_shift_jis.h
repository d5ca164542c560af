/** Gives `\` and `~` back, which `iconv` takes for a yen sign and an overline. */
inline std::string ksy_shift_jis(std::string text) {
    for (std::size_t at = 0; at < text.size(); at++) {
        if (text.compare(at, 2, "\302\245") == 0) text.replace(at, 2, "\\");
        else if (text.compare(at, 3, "\342\200\276") == 0) text.replace(at, 3, "~");
    }
    return text;
}

#include <stdexcept>

/** Takes spaces around the number, the prefix of its radix, and `_` between digits. */
inline int64_t ksy_to_integer(const std::string& text, int radix) {
    const char* const spaces = " \t\n\v\f\r";
    const std::size_t start = text.find_first_not_of(spaces);
    if (start == std::string::npos) throw std::invalid_argument("not an integer: an empty string");
    std::string digits = text.substr(start, text.find_last_not_of(spaces) + 1 - start);
    const std::size_t first = digits[0] == '-' || digits[0] == '+' ? 1 : 0;
    const char prefix = radix == 2 ? 'b' : radix == 8 ? 'o' : 0;
    if (prefix && digits.size() > first + 2 && digits[first] == '0' && (digits[first + 1] | 32) == prefix) digits.erase(first + 1, 1);
    for (std::size_t at = first + 1; at + 1 < digits.size(); at++)
        if (digits[at] == '_') digits.erase(at, 1);
    return kaitai::kstream::string_to_int(digits, radix);
}

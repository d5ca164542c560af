#include <stdexcept>

inline int64_t ksy_truncate(double value) {
    if (!(value >= -9223372036854775808.0 && value < 9223372036854775808.0)) throw std::overflow_error("a float is out of range");
    return static_cast<int64_t>(value);
}

#include <stdexcept>

/** The count of a shift, up to 64. */
template <class T> int ksy_count(T count) {
    if (count < 1 && count != 0) throw std::domain_error("negative shift count");
    return count < 64 ? static_cast<int>(count) : 64;
}

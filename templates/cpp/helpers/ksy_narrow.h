#include <stdexcept>

template <class To, class From> To ksy_narrow(From value) {
    const To result = static_cast<To>(value);
    if (static_cast<From>(result) != value || (result > 0) != (value > 0)) throw std::overflow_error("an integer is out of range");
    return result;
}

#include <stdexcept>

/** Has the sign of `b`. */
template <class T> T ksy_modulo(T a, T b) {
    if (b == 0) throw std::domain_error("division by zero");
    // The least signed number overflows when it is divided by -1.
    const T rest = b < 1 && b + 1 == 0 ? 0 : a % b;
    return rest != 0 && (rest > 0) != (b > 0) ? rest + b : rest;
}

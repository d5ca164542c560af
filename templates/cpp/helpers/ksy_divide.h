#include <stdexcept>

/** Rounds down. `T` must hold the quotient. */
template <class T> T ksy_divide(T a, T b) {
    if (b == 0) throw std::domain_error("division by zero");
    return a / b - (a % b != 0 && (a > 0) != (b > 0) ? 1 : 0);
}

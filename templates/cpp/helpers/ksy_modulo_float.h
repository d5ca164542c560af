#include <cmath>
#include <stdexcept>

/** Has the sign of `b`. */
inline double ksy_modulo_float(double a, double b) {
    if (b == 0) throw std::domain_error("division by zero");
    const double rest = std::fmod(a, b);
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}

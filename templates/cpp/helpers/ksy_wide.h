#include <ostream>
#include <stdexcept>

/** An integer from -2^63 to 2^64 - 1. A result outside that range throws `std::overflow_error`. */
class ksy_wide {
public:
    ksy_wide(int value = 0) : m_bits(value), m_is_negative(value < 0) {}
    ksy_wide(long value) : m_bits(value), m_is_negative(value < 0) {}
    ksy_wide(long long value) : m_bits(value), m_is_negative(value < 0) {}
    ksy_wide(unsigned value) : m_bits(value), m_is_negative(false) {}
    ksy_wide(unsigned long value) : m_bits(value), m_is_negative(false) {}
    ksy_wide(unsigned long long value) : m_bits(value), m_is_negative(false) {}

    bool is_negative() const { return m_is_negative; }
    /** The low 64 bits, in two's complement. */
    uint64_t bits() const { return m_bits; }
    uint64_t magnitude() const { return m_is_negative ? 0 - m_bits : m_bits; }
    /** Throws where the integer type `T` cannot hold the value. */
    template <class T> T to() const {
        const T value = m_is_negative ? static_cast<T>(-1 - static_cast<int64_t>(~m_bits)) : static_cast<T>(m_bits);
        check(*this == value);
        return value;
    }
    double to_double() const { return (m_is_negative ? -1.0 : 1.0) * static_cast<double>(magnitude()); }
    std::string to_string() const { return (m_is_negative ? "-" : "") + kaitai::kstream::to_string(magnitude()); }
    friend std::ostream& operator<<(std::ostream& out, ksy_wide a) { return out << a.to_string(); }

    friend bool operator==(ksy_wide a, ksy_wide b) { return a.m_bits == b.m_bits && a.m_is_negative == b.m_is_negative; }
    friend bool operator<(ksy_wide a, ksy_wide b) { return a.m_is_negative == b.m_is_negative ? a.m_bits < b.m_bits : a.m_is_negative; }
    friend bool operator!=(ksy_wide a, ksy_wide b) { return !(a == b); }
    friend bool operator>(ksy_wide a, ksy_wide b) { return b < a; }
    friend bool operator<=(ksy_wide a, ksy_wide b) { return !(b < a); }
    friend bool operator>=(ksy_wide a, ksy_wide b) { return !(a < b); }

    friend ksy_wide operator+(ksy_wide a, ksy_wide b) { return join((a.m_bits + b.m_bits < a.m_bits) + a.high() + b.high(), a.m_bits + b.m_bits); }
    friend ksy_wide operator-(ksy_wide a, ksy_wide b) { return join(a.high() - b.high() - (a.m_bits < b.m_bits), a.m_bits - b.m_bits); }
    friend ksy_wide operator&(ksy_wide a, ksy_wide b) { return join(-(a.m_is_negative && b.m_is_negative), a.m_bits & b.m_bits); }
    friend ksy_wide operator|(ksy_wide a, ksy_wide b) { return join(-(a.m_is_negative || b.m_is_negative), a.m_bits | b.m_bits); }
    friend ksy_wide operator^(ksy_wide a, ksy_wide b) { return join(-(a.m_is_negative != b.m_is_negative), a.m_bits ^ b.m_bits); }
    ksy_wide operator+() const { return *this; }
    ksy_wide operator-() const { return 0 - *this; }
    ksy_wide operator~() const { return -1 - *this; }
    friend ksy_wide operator*(ksy_wide a, ksy_wide b) {
        const uint64_t x = a.magnitude(), y = b.magnitude();
        check((x | y) >> 32 == 0 || y == 0 || x * y / y == x);
        return with_sign(a.m_is_negative != b.m_is_negative, x * y);
    }
    /** Rounds down. */
    friend ksy_wide operator/(ksy_wide a, ksy_wide b) {
        const uint64_t x = a.magnitude(), y = b.divisor();
        const bool is_negative = a.m_is_negative != b.m_is_negative;
        return with_sign(is_negative, x / y + (is_negative && x % y != 0));
    }
    /** Has the sign of `b`. */
    friend ksy_wide operator%(ksy_wide a, ksy_wide b) {
        const uint64_t y = b.divisor(), rest = a.magnitude() % y;
        return with_sign(b.m_is_negative, rest != 0 && a.m_is_negative != b.m_is_negative ? y - rest : rest);
    }
    friend ksy_wide operator<<(ksy_wide a, ksy_wide count) {
        const uint64_t n = count.to<uint64_t>();
        check(n < 64 || a == 0);
        return a * (static_cast<uint64_t>(1) << (n & 63));
    }
    friend ksy_wide operator>>(ksy_wide a, ksy_wide count) {
        const uint64_t n = count.to<uint64_t>(), fill = 0 - static_cast<uint64_t>(a.m_is_negative);
        return join(a.high(), fill ^ (n < 64 ? (a.m_bits ^ fill) >> n : 0));
    }

private:
    uint64_t m_bits;
    bool m_is_negative;

    int high() const { return m_is_negative ? -1 : 0; }
    uint64_t divisor() const {
        if (m_bits == 0) throw std::domain_error("division by zero");
        return magnitude();
    }
    static void check(bool fits) {
        if (!fits) throw std::overflow_error("an integer is out of range");
    }
    /** `high * 2^64 + low` */
    static ksy_wide join(int high, uint64_t low) {
        check(high == 0 || (high == -1 && low >> 63 != 0));
        ksy_wide result(low);
        result.m_is_negative = high != 0;
        return result;
    }
    static ksy_wide with_sign(bool is_negative, uint64_t size) { return is_negative ? 0 - ksy_wide(size) : ksy_wide(size); }
};

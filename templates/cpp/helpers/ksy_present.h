#include <stdexcept>

template <class T> T ksy_present(bool is_null, const T& value) {
    if (is_null) throw std::runtime_error("an expression uses a value that is absent, or of another type than its cast says");
    return value;
}

template <class T> T* ksy_present(T* value) { return ksy_present(!value, value); }

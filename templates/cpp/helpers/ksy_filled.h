#include <stdexcept>

/** An array or bytes, which must have an item. */
template <class T> const T& ksy_filled(const T& items) {
    if (items.empty()) throw std::out_of_range("an array is empty");
    return items;
}

#include <algorithm>

template <class T> typename T::value_type ksy_least(const T& items) {
    return *std::min_element(ksy_filled(items).begin(), items.end());
}

#include <algorithm>

template <class T> typename T::value_type ksy_greatest(const T& items) {
    return *std::max_element(ksy_filled(items).begin(), items.end());
}

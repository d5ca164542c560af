template <class T, class Count> T ksy_shift_right(T value, Count count) {
    const int last = static_cast<int>(sizeof(T)) * 8 - 1;
    return ksy_count(count) <= last ? value >> count : value >> last >> 1;
}

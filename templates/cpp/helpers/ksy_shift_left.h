template <class Count> uint64_t ksy_shift_left(uint64_t value, Count count) {
    return ksy_count(count) < 64 ? value << count : 0;
}

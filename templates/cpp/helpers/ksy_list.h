#include <vector>

/** An array literal for C++98: `ksy_list<int>()(1)(2)`. */
template <class T> struct ksy_list : std::vector<T> {
    ksy_list& operator()(const T& item) {
        this->push_back(item);
        return *this;
    }
    std::string bytes() const { return std::string(this->begin(), this->end()); }
};

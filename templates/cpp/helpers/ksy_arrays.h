#include <map>
#include <memory>
#include <vector>

/** Keeps the arrays that a structure's expressions make. They own none of the structures in them. */
class ksy_arrays {
public:
    ksy_arrays() : m_last(0) {}
    ~ksy_arrays() {
        while (kept* last = m_last) {
            m_last = last->earlier;
            delete last;
        }
    }

    /** A new array of `To`. Its items are those of `from`, cast to `Plain`. */
    template <class To, class Plain, class From> std::vector<To>* make(const std::vector<From>& from) {
        array<To>* made = new array<To>();
        made->earlier = m_last;
        m_last = made;
        made->items.reserve(from.size());
        for (std::size_t i = 0; i < from.size(); i++) made->items.push_back(To(static_cast<Plain>(plain(from[i]))));
        return &made->items;
    }

    /** The same for a member, which is copied only once unless it has grown. */
    template <class To, class Plain, class From> std::vector<To>* copy(const std::vector<From>* from) {
        if (!from) return 0;
        array<To>* known = dynamic_cast<array<To>*>(m_copies[from]);
        if (known && known->items.size() == from->size()) return &known->items;
        std::vector<To>* made = make<To, Plain>(*from);
        m_copies[from] = m_last;
        return made;
    }

private:
    template <class T> static T plain(const T& item) { return item; }
    template <class T> static void release(std::vector<T>&) {}
#ifdef KAITAI_STREAM_H_CPP11_SUPPORT
    template <class T> static T* plain(const std::unique_ptr<T>& item) { return item.get(); }
    template <class T> static void release(std::vector<std::unique_ptr<T> >& items) {
        for (std::size_t i = 0; i < items.size(); i++) items[i].release();
    }
#endif

    struct kept {
        kept* earlier;
        virtual ~kept() {}
    };
    template <class T> struct array : kept {
        std::vector<T> items;
        ~array() { release(items); }
    };
    kept* m_last;
    std::map<const void*, kept*> m_copies;

    ksy_arrays(const ksy_arrays&);
    void operator=(const ksy_arrays&);
};

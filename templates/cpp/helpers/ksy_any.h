#include <algorithm>
#include <stdexcept>

/** A value of one of several kinds. To ask for another kind than `kind()` throws `std::runtime_error`. */
class ksy_any {
public:
    enum kind_t { absent, integer, real, boolean, text, bytes, structure };

    kind_t kind() const { return m_kind; }
    ksy_wide as_integer() const { return expect(m_kind == integer).m_integer; }
    double as_real() const { return m_kind == integer ? m_integer.to_double() : expect(m_kind == real).m_real; }
    bool as_boolean() const { return expect(m_kind == boolean).m_integer != 0; }
    /** Text or bytes. */
    std::string as_string() const { return expect(m_kind == text || m_kind == bytes).m_string; }
    /** Null where the value is absent. */
    template <class T> T* as_structure() const {
        T* found = dynamic_cast<T*>(m_structure);
        expect(found || m_kind == absent);
        return found;
    }

    static ksy_any of_integer(ksy_wide value) { ksy_any made(integer); made.m_integer = value; return made; }
    static ksy_any of_real(double value) { ksy_any made(real); made.m_real = value; return made; }
    static ksy_any of_boolean(bool value) { ksy_any made(boolean); made.m_integer = value; return made; }
    static ksy_any of_text(const std::string& value) { ksy_any made(text); made.m_string = value; return made; }
    static ksy_any of_bytes(const std::string& value) { ksy_any made(bytes); made.m_string = value; return made; }
    static ksy_any of_structure(kaitai::kstruct* value) { ksy_any made(value ? structure : absent); made.m_structure = value; return made; }
    /** The last copy deletes the structure. */
    static ksy_any owning(kaitai::kstruct* value) { ksy_any made = of_structure(value); made.m_owners = new long(1); return made; }

    explicit ksy_any(kind_t kind = absent) : m_kind(kind), m_real(0), m_structure(0), m_owners(0) {}
    ksy_any(const ksy_any& other)
        : m_kind(other.m_kind), m_integer(other.m_integer), m_real(other.m_real), m_string(other.m_string),
          m_structure(other.m_structure), m_owners(other.m_owners) {
        if (m_owners) ++*m_owners;
    }
    ksy_any& operator=(ksy_any other) {
        m_kind = other.m_kind;
        m_integer = other.m_integer;
        m_real = other.m_real;
        m_string.swap(other.m_string);
        std::swap(m_structure, other.m_structure);
        std::swap(m_owners, other.m_owners);
        return *this;
    }
    ~ksy_any() {
        if (!m_owners || --*m_owners > 0) return;
        delete m_structure;
        delete m_owners;
    }

private:
    kind_t m_kind;
    ksy_wide m_integer;
    double m_real;
    std::string m_string;
    kaitai::kstruct* m_structure;
    long* m_owners;

    const ksy_any& expect(bool is_right) const {
        if (!is_right) throw std::runtime_error("a value is of another kind than its cast says");
        return *this;
    }
};

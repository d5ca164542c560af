/** The numbers of a list of enum values. Those of its nulls are the ones that were kept for their places. */
private static final class _Ids<T> extends java.util.AbstractList<Long> {
    private final java.util.List<T> named;
    private final java.util.function.ToLongFunction<T> idOf;
    private long[] kept = new long[8];
    private int count;

    _Ids(java.util.List<T> named, java.util.function.ToLongFunction<T> idOf) {
        this.named = named;
        this.idOf = idOf;
    }

    long keep(long id) {
        if (count == kept.length) kept = java.util.Arrays.copyOf(kept, count * 2);
        return kept[count++] = id;
    }

    public int size() {
        return named.size();
    }

    public Long get(int index) {
        T item = named.get(index);
        if (item != null) return idOf.applyAsLong(item);
        if (named.size() != count)
            throw new java.lang.IllegalStateException("the list has changed, so the number of its null at " + index + " is not known");
        return kept[index];
    }
}

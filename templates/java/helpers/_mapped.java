private static <A, B> java.util.List<B> _mapped(java.util.List<A> items, java.util.function.Function<A, B> convert) {
    java.util.List<B> result = new java.util.ArrayList<>(items.size());
    for (A item : items) result.add(convert.apply(item));
    return result;
}

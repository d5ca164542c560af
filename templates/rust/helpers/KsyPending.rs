// Marks an instance as not yet read, if reading it fails.
struct KsyPending<'a>(&'a Cell<bool>);
impl std::ops::Drop for KsyPending<'_> {
    fn drop(&mut self) {
        self.0.set(false);
    }
}

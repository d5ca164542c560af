// The stream that a structure shares with its parent, or else a new one for itself and its children.
fn ksy_share<S: KStream>(shared: &RefCell<OptRc<BytesReader>>, given: &S) -> OptRc<BytesReader> {
    if shared.borrow().is_none() {
        shared.replace(OptRc::from(given.clone()));
    }
    OptRc::clone(&shared.borrow())
}

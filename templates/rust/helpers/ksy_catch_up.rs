// Moves the caller's stream past what was read from the shared one.
fn ksy_catch_up<S: KStream>(given: &S, shared: &BytesReader) {
    let state = shared.get_state().clone();
    *given.get_state_mut() = state;
}

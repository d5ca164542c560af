fn ksy_cast<T: 'static>(value: &Option<Rc<dyn std::any::Any>>) -> KResult<Rc<T>> {
    value.clone().and_then(|value| value.downcast().ok()).ok_or(KError::CastError)
}

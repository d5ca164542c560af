fn ksy_any<T: 'static>(value: T) -> Option<Rc<dyn std::any::Any>> {
    Some(Rc::new(value))
}

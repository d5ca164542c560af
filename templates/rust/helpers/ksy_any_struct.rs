fn ksy_any_struct<T: 'static>(value: &Option<Rc<T>>) -> Option<Rc<dyn std::any::Any>> {
    Some(Rc::<T>::clone(value.as_ref()?))
}

//! Another Rust library, which allocates and catches a panic with its own copy of the standard library.

#[unsafe(no_mangle)]
extern "C" fn other_(count: &mut i32) {
    std::panic::set_hook(Box::new(|_| {}));
    let caught = std::panic::catch_unwind(|| panic!("caught")).is_err();
    *count = vec![i32::from(caught); *count as usize].iter().sum::<i32>() + 1;
}

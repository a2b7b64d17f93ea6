//! LUIV and LDIV.

use super::common::*;
use crate::support::*;

fn assert_inverts<T: Precision>(inverse: &Dense, a: &Dense) {
    let residual = inverse.times(&a.rounded::<T>()).minus(&Dense::identity(a.rows));
    assert_small::<T>(residual.norm(), a.rows, inverse.norm() * a.norm());
}

fn problems<T: Precision>(make: fn(&mut Random, usize) -> Dense) -> impl Iterator<Item = Dense> {
    let scaled = move |n| scales::<T>(n).into_iter().map(move |scale| make(&mut Random(n as u64), n).scaled(scale));
    orders().flat_map(scaled).chain([hilbert(T::pick(5, 10))])
}

fn general_inverses<T: Precision>() {
    for a in problems::<T>(Random::matrix).chain([320, 321].map(|n| Random(1).matrix(n))) {
        let (n, mut fa, mut ip) = (a.rows as Int, Guarded::<T>::matrix(&a, a.rows + 2), Guarded::junk(a.rows));
        assert_eq!(call::alu(&mut fa, n + 2, n, T::zero(), &mut ip, &mut 0, &mut Guarded::junk(a.rows)), 0);
        assert_eq!(call::luiv(&mut fa, n + 2, n, &ip), 0);
        assert!(n > 32 || allocations::of_last_call() == 0);
        assert!(n <= 320 || allocations::of_last_call() <= 200 * a.rows * size_of::<T>());
        assert_inverts::<T>(&fa.dense(), &a);
    }
}

fn definite_inverses<T: Precision>() {
    for a in problems::<T>(|random, n| definite(random, n, n)) {
        let (n, mut fa) = (a.rows, packed_band::<T>(&a, a.rows));
        assert_eq!([call::sldl(&mut fa, n as Int, T::zero()), call::ldiv(&mut fa, n as Int)], [0, 0]);
        assert!(n < 200 || allocations::of_last_call() <= 3 * n * n * size_of::<T>() / 2);
        let lower = lower_of(&fa, n, n);
        assert_inverts::<T>(&lower.map(|i, j, _| lower[(i.max(j), i.min(j))]), &a);
    }
}

fn factors_built_by_hand<T: Precision>() {
    let (ip, mut fa) = (Guarded::from(&[2, 2]), Guarded::<T>::rounded(&[2.0, 1.0, 3.0, 4.0]));
    assert_eq!((call::luiv(&mut fa, 2, 2, &ip), widened(&fa)), (0, vec![-0.75, 0.25, 0.875, -0.125]));
    let mut fa = Guarded::<T>::rounded(&[2.0, 1.0, 3.0, 0.0]);
    assert_eq!((call::luiv(&mut fa, 2, 2, &ip), widened(&fa)), (20000, vec![2.0, 1.0, 3.0, 0.0]));
    assert_eq!(call::luiv(&mut Guarded::<T>::rounded(&[T::MIN, 1.0, 3.0, T::MIN]), 2, 2, &ip), 20000);
    let mut fa = Guarded::<T>::rounded(&[1.0, 2.0, -0.5]);
    assert_eq!((call::ldiv(&mut fa, 2), widened(&fa)), (10000, vec![-1.0, 1.0, -0.5]));
    assert_eq!(call::ldiv(&mut Guarded::<T>::rounded(&[1.0, T::MAX / 2.0, 1.0]), 2), 20000);
}

in_both_precisions!(general_inverses, definite_inverses, factors_built_by_hand);

//! The six conversions, apart and overlaid.

use super::common::*;
use crate::support::*;

fn cases() -> impl Iterator<Item = (Dense, usize, usize)> {
    (1..=40).flat_map(|n| [0, n / 3, n - 1].map(|h| (symmetric(&mut Random(n as u64), n, n), h, n + n % 3)))
}

fn every_entry_goes_to_its_place<T: Precision>() {
    for (a, h, k) in cases() {
        let (a, size) = (a.rounded::<T>(), a.rows);
        let (band, lower) = (banded(&a, h, h), banded(&a, size, 0));
        let (n, nh, full, narrow) = (size as Int, h as Int, packed_band::<T>(&a, size), packed_band::<T>(&a, h));
        let (mut ag, mut result) = (Guarded::<T>::matrix(&lower, k), Guarded::junk(full.len()));
        assert_eq!(call::cgsm(&mut ag, k as Int, n, &mut result), 0);
        assert_eq!((&*result, ag.dense()), (&*full, a.clone()));
        assert_eq!(call::csbsm(&narrow, n, nh, &mut result), 0);
        assert_eq!(*result, *packed_band::<T>(&band, size));

        let (mut ag, mut result) = (Guarded::<T>::matrix(&lower, k), Guarded::junk(narrow.len()));
        assert_eq!(call::cgsbm(&mut ag, k as Int, n, &mut result, nh), 0);
        assert_eq!((&*result, ag.dense()), (&*narrow, banded(&a, size, h)));
        let mut result = Guarded::junk(narrow.len());
        assert_eq!((call::cssbm(&full, n, &mut result, nh), &*result), (0, &*narrow));

        let mut ag = Guarded::<T>::junk_matrix(size, size, k);
        assert_eq!((call::csgm(&full, n, &mut ag, k as Int), ag.dense()), (0, a));
        assert_eq!((call::csbgm(&narrow, n, nh, &mut ag, k as Int), ag.dense()), (0, band));
    }
}

fn one_array_can_pass_through_every_mode<T: Precision>() {
    for (a, h, k) in cases() {
        let (a, size) = (a.rounded::<T>(), a.rows);
        let (band, mut array) = (banded(&a, h, h), Guarded::<T>::matrix(&a, k));
        let (at, n, nh, k) = (array.origin_mut(), &(size as Int), &(h as Int), &(k as Int));
        assert_eq!(overlaid!(cgsm_, dcgsm_, at, k, n, at), 0);
        assert!(array.starts_with(&packed_band(&a, size)));
        assert_eq!((overlaid!(csgm_, dcsgm_, at, n, at, k), array.dense()), (0, a.clone()));
        assert_eq!(overlaid!(cgsbm_, dcgsbm_, at, k, n, at, nh), 0);
        assert!(array.starts_with(&packed_band(&a, h)));
        assert_eq!(overlaid!(csbsm_, dcsbsm_, at, n, nh, at), 0);
        assert!(array.starts_with(&packed_band(&band, size)));
        assert_eq!(overlaid!(cssbm_, dcssbm_, at, n, at, nh), 0);
        assert_eq!((overlaid!(csbgm_, dcsbgm_, at, n, nh, at, k), array.dense()), (0, band));
    }
}

in_both_precisions!(every_entry_goes_to_its_place, one_array_can_pass_through_every_mode);

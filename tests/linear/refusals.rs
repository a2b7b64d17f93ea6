//! Every routine refuses each bad scalar, and changes nothing.

use super::common::*;
use crate::support::*;
use std::cell::RefCell;

/// Takes the value of each scalar from its name.
type Call<'a> = &'a dyn Fn(&dyn Fn(&'static str) -> Int) -> Int;

fn valid(name: &str) -> Int {
    match name {
        "NH" | "NH1" | "NH2" | "MH" | "ISW" => 1,
        "EPSZ" | "EPS" => 0,
        _ => 3,
    }
}

/// `signed` says that the sign of N is a switch.
fn check(signed: bool, call: Call) {
    let names = RefCell::new(Vec::new());
    let icon = call(&|name| {
        names.borrow_mut().push(name);
        valid(name)
    });
    assert!(icon < 29000);
    for name in names.take() {
        let wrong: &[Int] = match name {
            "N" if signed => &[0, Int::MIN],
            "N" | "M" | "L" => &[0, -1, Int::MIN],
            "NH" | "NH1" | "NH2" => &[-1, 3, Int::MAX, Int::MIN],
            "MH" => &[0, 3],
            "ISW" => &[-1, 4, 12],
            "EPSZ" | "EPS" => &[-1],
            _ => &[2, -1],
        };
        for &value in wrong {
            assert_eq!(call(&|asked| if asked == name { value } else { valid(asked) }), 30000, "{name} = {value}");
        }
    }
}

fn bad_scalars_give_30000<T: Precision>() {
    let (r, z) = (|| Guarded::<T>::rounded(&[1.0; 9]), || complex_vector::<T>(&[1.0; 18]));
    let list = || Guarded::from(&[1, 2, 3, 0, 0, 0]);
    check(false, &|v| call::cgsm(&mut r(), v("K"), v("N"), &mut r()));
    check(false, &|v| call::csgm(&r(), v("N"), &mut r(), v("K")));
    check(false, &|v| call::cgsbm(&mut r(), v("K"), v("N"), &mut r(), v("NH")));
    check(false, &|v| call::csbgm(&r(), v("N"), v("NH"), &mut r(), v("K")));
    check(false, &|v| call::cssbm(&r(), v("N"), &mut r(), v("NH")));
    check(false, &|v| call::csbsm(&r(), v("N"), v("NH"), &mut r()));
    check(false, &|v| call::aggm(&r(), v("KA"), &r(), v("KB"), &mut r(), v("KC"), v("M"), v("N")));
    check(false, &|v| call::sggm(&r(), v("KA"), &r(), v("KB"), &mut r(), v("KC"), v("M"), v("N")));
    check(false, &|v| call::mggm(&r(), v("KA"), &r(), v("KB"), &mut r(), v("KC"), v("M"), v("N"), v("L"), &mut r()));
    check(false, &|v| call::mgsm(&r(), v("KA"), &r(), &mut r(), v("KC"), v("N"), &mut r()));
    check(false, &|v| call::assm(&r(), &r(), &mut r(), v("N")));
    check(false, &|v| call::sssm(&r(), &r(), &mut r(), v("N")));
    check(false, &|v| call::mssm(&r(), &r(), &mut r(), v("KC"), v("N"), &mut r()));
    check(false, &|v| call::msgm(&r(), &r(), v("KB"), &mut r(), v("KC"), v("N"), &mut r()));
    check(true, &|v| call::mav(&r(), v("K"), v("M"), v("N"), &r(), &mut r()));
    check(true, &|v| call::mcv(&z(), v("K"), v("M"), v("N"), &z(), &mut z()));
    check(true, &|v| call::msv(&r(), v("N"), &r(), &mut r()));
    check(true, &|v| call::msbv(&r(), v("N"), v("NH"), &r(), &mut r()));
    check(true, &|v| call::mbv(&r(), v("N"), v("NH1"), v("NH2"), &r(), &mut r()));
    check(false, &|v| {
        call::lcx(&mut z(), v("K"), v("N"), &mut z(), T::of(v("EPSZ").into()), v("ISW"), &mut 0, &mut z(), &mut list())
    });
    check(false, &|v| call::lsx(&mut r(), v("N"), &mut r(), T::of(v("EPSZ").into()), v("ISW")));
    check(false, &|v| {
        call::lsix(&mut r(), v("N"), &mut r(), T::of(v("EPSZ").into()), v("ISW"), &mut r(), &mut list(), &mut list())
    });
    check(false, &|v| call::lsbx(&mut r(), v("N"), v("NH"), &mut r(), T::of(v("EPSZ").into()), v("ISW")));
    check(false, &|v| {
        call::lsbix(
            &r(),
            v("N"),
            &mut v("NH"),
            v("MH"),
            &mut r(),
            T::of(v("EPSZ").into()),
            v("ISW"),
            &mut r(),
            &mut list(),
        )
    });
    check(false, &|v| {
        call::lbx1(
            &mut r(),
            v("N"),
            v("NH1"),
            v("NH2"),
            &mut r(),
            T::of(v("EPSZ").into()),
            v("ISW"),
            &mut 0,
            &mut r(),
            &mut r(),
            &mut list(),
        )
    });
    check(false, &|v| call::lstx(&mut r(), &mut r(), v("N"), &mut r(), T::of(v("EPSZ").into()), v("ISW")));
    check(false, &|v| {
        call::ltx(
            &mut r(),
            &mut r(),
            &mut r(),
            v("N"),
            &mut r(),
            T::of(v("EPSZ").into()),
            v("ISW"),
            &mut 0,
            &mut list(),
            &mut r(),
        )
    });
    check(true, &|v| call::laxr(&mut r(), &r(), v("K"), v("N"), &r(), &r(), &list(), &mut r()));
    check(true, &|v| call::lcxr(&mut z(), &z(), v("K"), v("N"), &z(), &z(), &list(), &mut z()));
    check(true, &|v| call::lsxr(&mut r(), &r(), v("N"), &r(), &r(), &mut r()));
    check(true, &|v| call::lsixr(&mut r(), &r(), v("N"), &r(), &r(), &list(), &mut r()));
    check(true, &|v| call::lsbxr(&mut r(), &r(), v("N"), v("NH"), &r(), &r(), &mut r()));
    check(true, &|v| call::lbx1r(&mut r(), &r(), v("N"), v("NH1"), v("NH2"), &r(), &r(), &r(), &list(), &mut r()));
    check(false, &|v| call::luiv(&mut r(), v("K"), v("N"), &list()));
    check(false, &|v| call::cluiv(&mut z(), v("K"), v("N"), &list()));
    check(false, &|v| call::ldiv(&mut r(), v("N")));
    check(false, &|v| call::clu(&mut z(), v("K"), v("N"), T::of(v("EPSZ").into()), &mut list(), &mut 0, &mut z()));
    check(false, &|v| call::sldl(&mut r(), v("N"), T::of(v("EPSZ").into())));
    check(false, &|v| call::smdm(&mut r(), v("N"), T::of(v("EPSZ").into()), &mut list(), &mut r(), &mut list()));
    check(false, &|v| call::sbdl(&mut r(), v("N"), v("NH"), T::of(v("EPSZ").into())));
    check(false, &|v| {
        call::sbmdm(&mut r(), v("N"), &mut v("NH"), v("MH"), T::of(v("EPSZ").into()), &mut list(), &mut list())
    });
    check(false, &|v| {
        call::blu1(
            &mut r(),
            v("N"),
            v("NH1"),
            v("NH2"),
            T::of(v("EPSZ").into()),
            &mut 0,
            &mut r(),
            &mut list(),
            &mut r(),
        )
    });
    check(false, &|v| call::clux(&mut z(), &z(), v("K"), v("N"), v("ISW"), &list()));
    check(false, &|v| call::ldlx(&mut r(), &r(), v("N")));
    check(false, &|v| call::mdmx(&mut r(), &r(), v("N"), &list()));
    check(false, &|v| call::bdlx(&mut r(), &r(), v("N"), v("NH")));
    check(false, &|v| call::bmdmx(&mut r(), &r(), v("N"), v("NH"), v("MH"), &list(), &mut list()));
    check(false, &|v| call::blux1(&mut r(), &r(), v("N"), v("NH1"), v("NH2"), &r(), &list()));
    check(false, &|v| call::laxl(&mut r(), v("K"), v("M"), v("N"), &mut r(), v("ISW"), &mut r(), &mut list()));
    check(true, &|v| call::laxlr(&mut r(), &r(), v("K"), v("M"), v("N"), &r(), &r(), &r(), &list(), &mut r()));
    check(false, &|v| {
        call::laxlm(
            &mut r(),
            v("KA"),
            v("M"),
            v("N"),
            &mut r(),
            v("ISW"),
            T::of(v("EPS").into()),
            &mut r(),
            &mut r(),
            v("KV"),
            &mut r(),
        )
    });
    check(false, &|v| {
        call::ginv(&mut r(), v("KA"), v("M"), v("N"), &mut r(), &mut r(), v("KV"), T::of(v("EPS").into()), &mut r())
    });
    check(false, &|v| {
        call::asvd1(&r(), v("KA"), v("M"), v("N"), v("ISW"), &mut r(), &mut r(), v("KU"), &mut r(), v("KV"), &mut r())
    });
}

fn a_wrong_list_of_interchanges_gives_30000<T: Precision>() {
    let (r, z) = (|| Guarded::<T>::rounded(&[1.0; 9]), || complex_vector::<T>(&[1.0; 18]));
    for list in [[0, 2, 3], [4, 2, 3], [1, 1, 3], [-1, 2, 3], [1, Int::MIN, 3], [Int::MAX, 2, 3]] {
        let (ip, zero) = (&mut Guarded::from(&list), T::zero());
        let icons = [
            call::luiv(&mut r(), 3, 3, ip),
            call::cluiv(&mut z(), 3, 3, ip),
            call::clux(&mut z(), &z(), 3, 3, 1, ip),
            call::lcx(&mut z(), 3, 3, &mut z(), zero, 2, &mut 0, &mut z(), ip),
            call::lsix(&mut r(), 3, &mut r(), zero, 2, &mut r(), ip, &mut Guarded::junk(3)),
            call::lbx1(&mut r(), 3, 1, 1, &mut r(), zero, 2, &mut 0, &mut r(), &mut r(), ip),
            call::laxr(&mut r(), &r(), 3, 3, &r(), &r(), ip, &mut r()),
            call::lcxr(&mut z(), &z(), 3, 3, &z(), &z(), ip, &mut z()),
            call::lsixr(&mut r(), &r(), 3, &r(), &r(), ip, &mut r()),
            call::lbx1r(&mut r(), &r(), 3, 1, 1, &r(), &r(), &r(), ip, &mut r()),
        ];
        assert_eq!(icons, [30000; 10]);
    }
}

in_both_precisions!(bad_scalars_give_30000, a_wrong_list_of_interchanges_gives_30000);

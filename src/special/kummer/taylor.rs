//! U at half an argument from its Taylor series. For a > 0 the derivatives alternate in sign, so no term is negative.

/// The terms fall by half in the end. For a = 9 and x = 4 that takes 90 of them.
const MOST_TERMS: u32 = 200;
const NEGLIGIBLE: f64 = 1e-17;

/// U and -x U' at x/2 from those at x, for a > 0, 0 <= b <= 1 and x <= 4.
#[inline(always)]
pub fn halved(a: f64, b: f64, x: f64, (u, v): (f64, f64)) -> (f64, f64) {
    // Term k is (-x/2)^k / k! times derivative k. Kummer's equation links three successive ones.
    let (mut older, mut newer, mut k, mut inverse) = (u, 0.5 * v, 0.0, 1.0);
    // The first terms are added last, so that the many small ones are not rounded against them.
    let (mut sums, mut leading) = ((0.0, 0.0), (0.0, 0.0));
    for term in 2..MOST_TERMS {
        let next_inverse = (k + 2.0f64).recip();
        let weights = (0.5 * (k + (b - x)) * next_inverse, 0.25 * x * (a + k) * (inverse * next_inverse));
        (older, newer) = (newer, weights.0 * newer + weights.1 * older);
        sums = (sums.0 + newer, sums.1 + (k + 2.0) * newer);
        (k, inverse) = (k + 1.0, next_inverse);
        if term == 8 {
            leading = std::mem::take(&mut sums);
        } else if k * older < NEGLIGIBLE * leading.1 {
            break;
        }
    }
    (u + (0.5 * v + (leading.0 + sums.0)), 0.5 * v + (leading.1 + sums.1))
}

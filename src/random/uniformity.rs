//! Chi-square tests of a sequence that should be uniform on (0, 1). It may arrive in pieces.

use crate::base::Int;
use crate::special::chi_square;

pub struct Verdict {
    pub chi_square: f32,
    /// The probability of a larger chi-square.
    pub tail: f32,
    pub least_expected: f64,
}

fn total(counts: &[Int]) -> f64 {
    counts.iter().map(|&count| count as f64).sum()
}

fn judge(counts: &[Int], expected: impl Iterator<Item = f64>) -> Verdict {
    let (mut sum, mut least_expected) = (0.0, f64::INFINITY);
    for (&count, expected) in counts.iter().zip(expected) {
        // An expected count can underflow.
        sum += if count == 0 { expected } else { (count as f64 - expected).powi(2) / expected };
        least_expected = least_expected.min(expected);
    }
    let sum = sum.min(f32::MAX.into());
    Verdict { chi_square: sum as f32, tail: chi_square::upper_tail(counts.len() - 1, sum) as f32, least_expected }
}

/// Adds the values to the counts of equal cells, and judges all that have been counted.
pub fn frequencies(values: &[f32], counts: &mut [Int]) -> Verdict {
    let cells = counts.len();
    for &value in values {
        counts[((f64::from(value) * cells as f64) as usize).min(cells - 1)] += 1;
    }
    judge(counts, std::iter::repeat(total(counts) / cells as f64))
}

/// The end of a sequence whose runs up and down are being counted.
#[derive(Default)]
pub struct Runs {
    pub seen: u64,
    pub last: f32,
    pub is_rising: bool,
    /// The steps of the open run, which is counted already, up to the number of classes.
    pub length: usize,
}

impl Runs {
    /// Adds the values to the counts of runs by length, and judges all that have been counted.
    pub fn extend(&mut self, values: &[f32], counts: &mut [Int]) -> Verdict {
        let classes = counts.len();
        let skipped = usize::from(self.seen == 0);
        if self.seen == 0 {
            self.last = values[0];
        }
        for &value in &values[skipped..] {
            let is_rising = value > self.last;
            if self.length > 0 && is_rising == self.is_rising {
                counts[self.length - 1] -= 1;
                self.length = classes.min(self.length + 1);
            } else {
                self.length = 1;
            }
            counts[self.length - 1] += 1;
            (self.last, self.is_rising) = (value, is_rising);
        }
        self.seen += values.len() as u64;

        // Levene and Wolfowitz's expected numbers of runs, which add up to (2n - 1) / 3.
        let n = self.seen as f64;
        // `scale` carries 2 / (r + 2)!, and makes them add up to the observed total.
        let mut scale = total(counts) / ((2.0 * n - 1.0) / 3.0);
        let expected = (1..=classes).map(|length| {
            let r = length as f64;
            scale /= r + 2.0;
            if length == classes {
                scale * (n * (r + 1.0) - (r * r + r - 1.0))
            } else {
                scale / (r + 3.0) * (n * (r * r + 3.0 * r + 1.0) - (r * r * r + 3.0 * r * r - r - 4.0))
            }
        });
        judge(counts, expected)
    }
}

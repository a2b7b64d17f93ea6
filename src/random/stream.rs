//! The congruential generator x <- (32771 x + 1234567891) mod 2^31, plain and shuffled.

use kernels::vectorized;

const MULTIPLIER: u32 = 32771;
const INCREMENT: u32 = 1_234_567_891;
/// 2^31 divides 2^32, so a state may wrap and be masked when it is read.
const MASK: u32 = (1 << 31) - 1;
/// The values that are computed side by side.
const LANES: usize = 64;

/// The multipliers and increments of 1 to `LANES` steps at once.
const JUMPS: [[u32; LANES]; 2] = {
    let (mut multipliers, mut increments, mut k) = ([MULTIPLIER; LANES], [INCREMENT; LANES], 1);
    while k < LANES {
        multipliers[k] = multipliers[k - 1].wrapping_mul(MULTIPLIER);
        increments[k] = increments[k - 1].wrapping_mul(MULTIPLIER).wrapping_add(INCREMENT);
        k += 1;
    }
    [multipliers, increments]
};

#[inline(always)]
fn jump(state: u32, steps: usize) -> u32 {
    state.wrapping_mul(JUMPS[0][steps - 1]).wrapping_add(JUMPS[1][steps - 1])
}

/// x / 2^31, rounded to nearest, but kept off 0 and 1.
#[inline(always)]
pub fn uniform(state: u32) -> f32 {
    const BELOW_ONE: f32 = (1u32 << 31) as f32 - 128.0;
    let x = (state & MASK) as i32 as f32;
    let x = if x > 0.5 { x } else { 0.5 };
    (if x < BELOW_ONE { x } else { BELOW_ONE }) / (1u32 << 31) as f32
}

/// Holds the last state, which is below 2^31.
pub struct Stream(pub u32);

impl Stream {
    #[inline(always)]
    pub fn step(&mut self) -> u32 {
        self.0 = jump(self.0, 1) & MASK;
        self.0
    }

    #[inline(always)]
    pub fn uniform(&mut self) -> f32 {
        uniform(self.step())
    }

    #[inline]
    pub fn fill(&mut self, values: &mut [f32]) {
        let (blocks, rest) = values.as_chunks_mut();
        if !blocks.is_empty() {
            self.fill_blocks(blocks);
        }
        rest.fill_with(|| self.uniform());
    }

    fn fill_blocks(&mut self, blocks: &mut [[f32; LANES]]) {
        let mut state = self.0;
        // One state per block is carried along, and the others are jumps from it.
        self.0 = MASK
            & vectorized(
                #[inline(always)]
                move || {
                    for block in blocks {
                        for (lane, value) in block.iter_mut().enumerate() {
                            *value = uniform(jump(state, lane + 1));
                        }
                        state = jump(state, LANES);
                    }
                    state
                },
            );
    }
}

pub const TABLE: usize = 80;

/// Bays and Durham's shuffle: each output chooses the place of the next in a table, which the stream refills.
pub struct Shuffle {
    pub table: [u32; TABLE],
    pub last: u32,
}

impl Shuffle {
    pub fn new(stream: &mut Stream) -> Self {
        Self { table: std::array::from_fn(|_| stream.step()), last: stream.step() }
    }

    pub fn fill(&mut self, stream: &mut Stream, values: &mut [f32]) {
        values.fill_with(|| {
            self.last = std::mem::replace(&mut self.table[self.last as usize % TABLE], stream.step());
            uniform(self.last)
        });
    }
}

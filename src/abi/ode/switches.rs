//! The digits of ISW.

use crate::abi::prelude::*;

pub struct Switches {
    pub continued: bool,
    pub single_step: bool,
    pub barrier: bool,
    pub changed: bool,
}

impl Switches {
    /// A routine knows the lowest `count` digits.
    pub fn parse(isw: Int, count: u32) -> Result<Self, Condition> {
        let digits = [isw % 10, isw / 10 % 10, isw / 100 % 10, isw / 1000];
        let is_binary = digits.iter().all(|digit| (0..=1).contains(digit));
        require!(is_binary && isw < Int::pow(10, count), "ISW = {isw} is not {count} digits 0 or 1");
        let [continued, single_step, barrier, changed] = digits.map(|digit| digit == 1);
        Ok(Self { continued, single_step, barrier, changed })
    }

    pub fn number(&self) -> Int {
        [self.changed, self.barrier, self.single_step, self.continued]
            .iter()
            .fold(0, |isw, &on| 10 * isw + Int::from(on))
    }
}

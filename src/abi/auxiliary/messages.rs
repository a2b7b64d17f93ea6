//! The program's own access to the condition messages.

use crate::abi::boundary::messages;
use crate::abi::prelude::*;

pub fn mgset(args: args::Mgset) {
    messages::set(args.iset, args.ifle);
}

pub fn mgssl(args::Mgssl { icon, mcode }: args::Mgssl) {
    if let Ok(words) = mcode.peek() {
        let code: [u8; 11] = std::array::from_fn(|i| words[i / 2].to_ne_bytes()[i % 2]);
        messages::report(&code, icon);
    }
}

mod checks;
pub mod evaluate;
pub mod fit;
pub mod interpolate;
pub mod local;
pub mod polynomial;
pub mod series;

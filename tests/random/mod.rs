mod generators;
mod uniformity;

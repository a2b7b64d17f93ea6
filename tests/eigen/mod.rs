mod families;
mod general;

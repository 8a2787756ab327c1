mod algebra;
mod curve;

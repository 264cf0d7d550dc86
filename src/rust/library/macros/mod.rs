mod assertions;
mod builtin;
mod control;
mod formatting;

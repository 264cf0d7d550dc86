impl<T> [T] {
    pub const fn first(&self) -> Option<&T> { match self { [first, ..] => Some(first), [] => None } }
    pub const fn first_mut(&mut self) -> Option<&mut T> { match self { [first, ..] => Some(first), [] => None } }
    pub const fn last(&self) -> Option<&T> { match self { [.., last] => Some(last), [] => None } }
    pub const fn last_mut(&mut self) -> Option<&mut T> { match self { [.., last] => Some(last), [] => None } }

    pub const fn split_first(&self) -> Option<(&T, &[T])> {
        match self { [first, rest @ ..] => Some((first, rest)), [] => None }
    }

    pub const fn split_first_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        match self { [first, rest @ ..] => Some((first, rest)), [] => None }
    }

    pub const fn split_last(&self) -> Option<(&T, &[T])> {
        match self { [rest @ .., last] => Some((last, rest)), [] => None }
    }

    pub const fn split_last_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        match self { [rest @ .., last] => Some((last, rest)), [] => None }
    }
}

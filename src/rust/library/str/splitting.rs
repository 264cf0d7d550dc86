use crate::iter::FusedIterator;
use crate::stand_in::opaque_debug;
use crate::str::pattern::Pattern;

macro_rules! by_pattern {
    ($($method:ident($($n:ident)?) $Name:ident $Item:ty;)*) => {$(
        #[derive(Clone)]
        #[stand_in]
        pub struct $Name<'a, P: Pattern>(&'a str, P);
        opaque_debug!([P: Pattern] $Name<'_, P>);

        impl str {
            pub fn $method<P: Pattern>(&self, $($n: usize,)? pat: P) -> $Name<'_, P> { $Name(self, pat) }
        }

        impl<'a, P: Pattern> Iterator for $Name<'a, P> {
            type Item = $Item;
            fn next(&mut self) -> Option<$Item> { P::search(&mut self.1); None }
        }

        impl<'a, P: Pattern> DoubleEndedIterator for $Name<'a, P> {
            fn next_back(&mut self) -> Option<$Item> { self.next() }
        }

        impl<'a, P: Pattern> FusedIterator for $Name<'a, P> {}
    )*};
}

by_pattern! {
    split() Split &'a str;
    rsplit() RSplit &'a str;
    split_inclusive() SplitInclusive &'a str;
    split_terminator() SplitTerminator &'a str;
    rsplit_terminator() RSplitTerminator &'a str;
    splitn(n) SplitN &'a str;
    rsplitn(n) RSplitN &'a str;
    matches() Matches &'a str;
    rmatches() RMatches &'a str;
    match_indices() MatchIndices (usize, &'a str);
    rmatch_indices() RMatchIndices (usize, &'a str);
}

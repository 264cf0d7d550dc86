/// The impls that tie an unsized string type, such as `CStr`, `OsStr` or `Path`, to its owned form.
macro_rules! owned_form {
    ($Slice:ident $Owned:ident) => {
        impl ToOwned for $Slice { type Owned = $Owned; fn to_owned(&self) -> $Owned { runtime_only() } }
        impl crate::ops::Deref for $Owned { type Target = $Slice; fn deref(&self) -> &$Slice { runtime_only() } }
        impl Clone for Box<$Slice> { fn clone(&self) -> Self { runtime_only() } }

        views!([] $Owned => $Slice: AsRef Borrow);
        converts!([] Box<$Slice> => $Owned, ['a] Cow<'a, $Slice> => $Owned, [] Cow<'_, $Slice> => Box<$Slice>);
        converts!(
            ['a] &'a $Slice => Cow<'a, $Slice>, ['a] $Owned => Cow<'a, $Slice>, ['a] &'a $Owned => Cow<'a, $Slice>
        );
        owned_form!($Slice $Owned in Box);
        owned_form!($Slice $Owned in Rc);
        owned_form!($Slice $Owned in Arc);
    };
    ($Slice:ident $Owned:ident in $P:ident) => {
        converts!([] &$Slice => $P<$Slice>, [] &mut $Slice => $P<$Slice>, [] $Owned => $P<$Slice>);
    };
}
pub(crate) use owned_form;

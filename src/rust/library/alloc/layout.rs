use crate::ptr::NonNull;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
#[valid_range(1, signed_min)]
struct Alignment(usize);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Layout {
    size: usize,
    align: Alignment,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutError;

/// Sizes are worked out in a type too wide to overflow, and checked here.
const fn checked(size: u128, align: usize) -> Result<Layout, LayoutError> {
    if !align.is_power_of_two() || size + align as u128 > 1 << (usize::BITS - 1) { return Err(LayoutError); }
    Ok(Layout { size: size as usize, align: Alignment(align) })
}

const fn larger(a: usize, b: usize) -> usize { if a > b { a } else { b } }

const fn with_offset(layout: Result<Layout, LayoutError>, offset: usize) -> Result<(Layout, usize), LayoutError> {
    match layout { Ok(layout) => Ok((layout, offset)), Err(error) => Err(error) }
}

impl Layout {
    pub const fn new<T>() -> Self { Layout { size: size_of::<T>(), align: Alignment(align_of::<T>()) } }

    pub const fn for_value<T: ?Sized>(t: &T) -> Self {
        Layout { size: size_of_val(t), align: Alignment(align_of_val(t)) }
    }

    pub const fn array<T>(n: usize) -> Result<Self, LayoutError> { Self::new::<T>().repeat_packed(n) }

    pub const fn from_size_align(size: usize, align: usize) -> Result<Self, LayoutError> {
        checked(size as u128, align)
    }

    #[track_caller]
    pub const unsafe fn from_size_align_unchecked(size: usize, align: usize) -> Self {
        match checked(size as u128, align) {
            Ok(layout) => layout,
            Err(_) => crate::intrinsics::undefined_behavior("the size and alignment do not make a valid `Layout`"),
        }
    }

    pub const fn size(&self) -> usize { self.size }
    pub const fn align(&self) -> usize { self.align.0 }
    pub const fn dangling_ptr(&self) -> NonNull<u8> { crate::intrinsics::transmute(self.align.0) }

    pub const fn pad_to_align(&self) -> Self {
        Layout { size: self.size.next_multiple_of(self.align.0), align: self.align }
    }

    pub const fn align_to(&self, align: usize) -> Result<Self, LayoutError> {
        if align.is_power_of_two() { checked(self.size as u128, larger(self.align.0, align)) } else { Err(LayoutError) }
    }

    /// The last copy gets no padding.
    pub const fn repeat(&self, n: usize) -> Result<(Self, usize), LayoutError> {
        let stride = self.pad_to_align().size;
        let size = if n == 0 { 0 } else { stride as u128 * (n - 1) as u128 + self.size as u128 };
        with_offset(checked(size, self.align.0), stride)
    }

    pub const fn extend(&self, next: Self) -> Result<(Self, usize), LayoutError> {
        let offset = self.size.next_multiple_of(next.align.0);
        with_offset(checked(offset as u128 + next.size as u128, larger(self.align.0, next.align.0)), offset)
    }

    pub const fn repeat_packed(&self, n: usize) -> Result<Self, LayoutError> {
        checked(self.size as u128 * n as u128, self.align.0)
    }

    pub const fn extend_packed(&self, next: Self) -> Result<Self, LayoutError> {
        checked(self.size as u128 + next.size as u128, self.align.0)
    }
}
